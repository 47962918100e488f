module Memo
  def memoize(name)
    original = instance_method(name)
    define_method(name) do
      ivar = "@#{name}"
      return instance_variable_get(ivar) if instance_variable_defined?(ivar)
      instance_variable_set(ivar, original.bind(self).call)
    end
  end
end
class Cart
  module State
    class << self
      attr_accessor :total
    end
  end
  private_constant :State

  State.total = 0
  class << self
    extend Memo
    def add(n) = State.total += n
    def total = "total #{State.total}"
    memoize :total
  end
end
