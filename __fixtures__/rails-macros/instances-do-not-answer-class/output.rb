class Deco
  module State
    class << self
      attr_accessor :unit
    end
  end
  private_constant :State

  State.unit = "$"

  def self.unit
    State.unit
  end

  def self.unit=(value)
    State.unit = value
  end

  def unit
    State.unit
  end

  def unit=(value)
    State.unit = value
  end

  delegate :class, to: :@m
  def initialize(m) = @m = m
  def show = unit
end
