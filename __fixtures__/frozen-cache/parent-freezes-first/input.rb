class Parent
  attr_reader :id
  def initialize(id)
    @id = id
    freeze
  end
end

class Child < Parent
  def initialize(id, lines)
    @lines = lines
    super(id)
    freeze
  end

  def top
    @top ||= @lines.first
  end
end
