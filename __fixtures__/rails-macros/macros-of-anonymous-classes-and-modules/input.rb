Options = Module.new do
  mattr_accessor :level, default: 1
end

def form = Class.new { cattr_accessor :fields }
def mixin = Module.new { mattr_accessor :fields }
