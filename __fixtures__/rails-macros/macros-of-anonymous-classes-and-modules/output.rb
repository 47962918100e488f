Options = Module.new do
  singleton_class.attr_accessor :level
  @level = 1
end

def form = Class.new { cattr_accessor :fields }
def mixin = Module.new { mattr_accessor :fields }
