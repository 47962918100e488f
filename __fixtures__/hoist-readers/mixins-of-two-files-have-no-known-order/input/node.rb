module Bounds
  attr_reader :high
end

class Node
  include Bounds

  def initialize
    @high = 0
  end

  def pairs
    [1, 2].map { [high, high] }
  end
end
