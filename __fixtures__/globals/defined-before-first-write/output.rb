module Globals
  class << self
    attr_accessor :x
  end
end

def d = ("global-variable" if Globals.instance_variable_defined?(:@x))
def s = Globals.x = nil
def r = Globals.x
