class Tree
  def initialize
    @branches = {}
  end

  def attach(leaf, branch)
    @branches[leaf] = branch
  end

  def branch_of(leaf) = @branches[leaf]
end

class Leaf
  def initialize(tree)
    @tree = tree
  end

  def branch
    @branch ||= @tree.branch_of(self)&.to_s
  end
end
