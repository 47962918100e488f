class Node
  attr_reader :id

  def initialize(id)
    @id = id
  end

  def ids(dsl)
    dsl.draw { [id, id] }
  end
end
