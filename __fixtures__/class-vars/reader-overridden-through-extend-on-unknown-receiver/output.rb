class A
  module State
    class << self
      attr_accessor :v
    end
  end
  private_constant :State

  State.v = 1
  State.v = 2
  def self.v = State.v
  def raw = State.v
end
module Loud; def v = :loud; end
class B < A; end
[B].each { |klass| klass.extend(Loud) }
