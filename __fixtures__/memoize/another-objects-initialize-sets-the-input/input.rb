class Node
  def root
    @root ||= @parent&.name
  end
end
class Tree
  def name = 'tree'
  def initialize(nodes)
    nodes.each { |node| node.instance_variable_set(:@parent, self) }
  end
end
