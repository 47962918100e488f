class Shape
  module State
    class << self
      attr_accessor :built
    end
  end
  private_constant :State

  State.built = 0

  def initialize
    State.built += 1
  end

  def self.built = State.built
end

class Circle < Shape; end
class Square < Shape; end
