module Drifting
  def step = super + (@drift = @drift.to_i + 1)
end

class Instrument
  def self.inherited(subclass)
    super
    subclass.prepend(Drifting)
  end
end

class Meter < Instrument
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def stepper = ->(n) { n + step }
end
