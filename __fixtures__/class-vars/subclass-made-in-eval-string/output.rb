class Base
  module State
    class << self
      attr_accessor :mode
    end
  end
  private_constant :State

  State.mode = :a
  def self.mode = State.mode
  def set(mode) = State.mode = mode
end
%w[A B].each { |name| eval "class #{name} < Base; end" }
