require_relative "console"

module Globals
  class << self
    attr_accessor :depth
  end
end

$level = 0
Globals.depth = 0
Console.new.run("$level = 3")
raise "$depth is negative" if Globals.depth.negative?

def level = $level
