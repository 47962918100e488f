class Node
  attr_reader :id

  def initialize(id)
    @id = id
  end

  def ids(other)
    read = proc { [id, id] }
    other.instance_exec(&read)
  end
end
