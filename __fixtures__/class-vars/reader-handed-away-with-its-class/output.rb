module Trace
  def self.watch(owner, name)
    owner.prepend(Module.new { define_method(name) { super().tap { puts name } } })
  end
end

class Pool
  module State
    class << self
      attr_accessor :size
    end
  end
  private_constant :State

  State.size = 4

  def self.size = State.size

  def self.size=(size)
    State.size = size
  end

  def slots = State.size
end

Trace.watch(Pool.singleton_class, :size)
