class Base
  module State
    class << self
      attr_accessor :mode
    end
  end
  private_constant :State

  State.mode = :a
  def self.mode = State.mode
  def set(m) = State.mode = m
end
klass = Base
class Kid < klass; end
