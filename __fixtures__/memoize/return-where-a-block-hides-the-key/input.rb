class Tree
  def initialize(children)
    @children = children
    @first = {}
  end

  def first_child(node)
    @first[node] ||= begin
      @children[node].each { |node| return if node == :hidden }
      @children[node].first
    end
  end
end
