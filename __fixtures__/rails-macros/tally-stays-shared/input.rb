class Shape
  cattr_reader :built
  @@built = 0

  def initialize
    @@built += 1
  end
end

class Circle < Shape; end
