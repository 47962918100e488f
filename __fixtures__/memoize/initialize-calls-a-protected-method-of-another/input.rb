class Node
  def initialize(parent = nil)
    @children = []
    parent&.adopt(self)
  end

  def branch?
    @branch ||= @children.any?
  end

  protected

  def adopt(child)
    @children << child
  end
end
