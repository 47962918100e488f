class Node
  def initialize
    @children = []
  end

  def move_under(parent)
    parent.children << self
  end

  def branch?
    @branch ||= @children.any?
  end

  protected

  attr_reader :children
end
