class Base
  class << self
    protected

    attr_writer :registry
  end

  def self.registry
    return Base.registry unless equal?(Base)

    @registry ||= {}
  end

  def self.register(n)
    registry[n] = self
  end

  def self.clear
    Base.registry = nil
  end
end
class A < Base; register :a; end
