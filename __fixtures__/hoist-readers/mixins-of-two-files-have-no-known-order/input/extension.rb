require_relative "node"

module Rising
  def high = @ticks = (@ticks || 0) + 1
end

class Node
  include Rising
end
