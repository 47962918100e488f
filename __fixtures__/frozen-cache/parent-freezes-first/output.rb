class Parent
  attr_reader :id
  def initialize(id)
    @id = id
    freeze
  end
end

class Child < Parent
  def initialize(id, lines)
    @cache = {}
    @lines = lines
    super(id)
    freeze
  end

  def top
    return @cache[:top] if @cache.key?(:top)

    @cache[:top] = @lines.first
  end
end
