class Node
  @@count = 0
  class Leaf < Node
    @@count += 1
  end
  def self.count = @@count
end
