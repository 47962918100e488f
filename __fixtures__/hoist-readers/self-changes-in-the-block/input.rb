class Node
  attr_reader :id

  def initialize(id)
    @id = id
  end

  def ids(others)
    others.map { |other| other.instance_eval { [id, id] } }
  end

  def subclass
    Class.new(Node) { define_method(:twice) { [id, id] } }
  end
end
