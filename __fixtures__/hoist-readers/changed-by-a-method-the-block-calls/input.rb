class Cursor
  attr_reader :position

  def initialize
    @position = 0
  end

  def walk(steps)
    steps.map { |n| [position, advance(n), position] }
  end

  def advance(n) = @position += n
end
