module Rising
  def low = @ticks = (@ticks || 0) + 1
end

class Base
  attr_reader :low

  def initialize
    @low = 0
  end

  def pairs
    [1, 2].map { [low, low] }
  end
end

class Item < Base
  include Rising

  def sums
    [1, 2].map { low + low }
  end
end

class Base
  include Rising
end
