class Shape
  @built = 0

  class << self
    attr_writer :built
  end

  def initialize
    Shape.built += 1
  end

  def self.built = equal?(Shape) ? @built : Shape.built
end

class Circle < Shape; end
