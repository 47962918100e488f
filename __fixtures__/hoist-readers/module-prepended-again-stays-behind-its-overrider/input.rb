module Bounds
  attr_reader :high
end

module Rising
  include Bounds

  def high = @ticks = (@ticks || 0) + 1
end

class Node
  prepend Rising
  prepend Bounds

  def initialize
    @high = 0
  end

  def pairs
    [1, 2].map { [high, high] }
  end
end
