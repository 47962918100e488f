class Base
  module State
    class << self
      attr_accessor :registry
    end
  end
  private_constant :State

  def self.registry
    State.registry ||= {}
  end

  def self.register(n)
    registry[n] = self
  end

  def self.clear
    State.registry = nil
  end
end
class A < Base; register :a; end
