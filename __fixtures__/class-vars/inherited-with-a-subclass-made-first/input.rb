class Node
  class Leaf < Node; end

  @@indent = 2

  def indent = @@indent
end
