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
  @@total = 0
  class << self
    extend Memo
    def add(n) = @@total += n
    def total = "total #{@@total}"
    memoize :total
  end
end
