module Trace
  def self.watch(owner, name)
    owner.prepend(Module.new { define_method(name) { super().tap { puts name } } })
  end
end

class Pool
  @@size = 4

  def self.size = @@size

  def self.size=(size)
    @@size = size
  end

  def slots = @@size
end

Trace.watch(Pool.singleton_class, :size)
