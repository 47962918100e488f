State = Struct.new(:code)

class Address
  module ClassState
    class << self
      attr_accessor :last
    end
  end
  private_constant :ClassState

  ClassState.last = nil

  def self.last = ClassState.last
  def self.parse(code) = ClassState.last = State.new(code)
end

class Billing < Address; end
