module Globals
  class << self
    attr_accessor :depth
  end
end

$level = 0
Globals.depth = 0
swap(:level, 3)
def state = [$level, Globals.depth]
