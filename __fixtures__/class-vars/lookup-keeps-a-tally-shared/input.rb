class Shape
  @@built = 0

  def initialize
    @@built += 1
  end

  def self.built = @@built
end

class Circle < Shape; end
