module Globals
  class << self
    attr_accessor :pairs
  end
end

Globals.pairs = [1,
                 2]

def pairs = Globals.pairs
