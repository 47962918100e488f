class Nest
  def initialize(tree)
    @tree = tree
  end

  def leaf
    node = @tree
    node = node[0] while node.is_a?(Array)
    node
  end

  def empty?
    return @empty if defined?(@empty)

    @empty = @tree.empty?
  end
end
