module Globals
  class << self
    attr_accessor :item
  end
end

Globals.item = 1
def out = (@out ||= [])
def run
  out << Globals.item
end
