class Cart
  module State
    class << self
      attr_accessor :axles
    end
  end
  private_constant :State

  State.axles = 2

  def self.axles = State.axles
end

class Barrow < Cart
  State.axles = 1
end
