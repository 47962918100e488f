module Globals
  class << self
    attr_accessor :a
  end
end

Globals.a = 1
def a = Globals.a
