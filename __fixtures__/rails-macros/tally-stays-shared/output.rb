class Shape
  module State
    class << self
      attr_accessor :built
    end
  end
  private_constant :State

  State.built = 0

  def self.built
    State.built
  end

  def built
    State.built
  end

  def initialize
    State.built += 1
  end
end

class Circle < Shape; end
