class Node
  @shared_count = 0

  class << self
    protected

    attr_accessor :shared_count
  end

  class Leaf < Node
    Node.shared_count += 1
  end
  def self.count = Node.shared_count
end
