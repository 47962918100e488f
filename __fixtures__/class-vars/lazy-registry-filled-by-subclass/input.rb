class Base
  def self.registry
    @@registry ||= {}
  end

  def self.register(n)
    registry[n] = self
  end

  def self.clear
    @@registry = nil
  end
end
class A < Base; register :a; end
