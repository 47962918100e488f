require_relative "a"

module Globals
  class << self
    attr_accessor :b
  end
end

Globals.b = Globals.a + 1
def b = Globals.b
