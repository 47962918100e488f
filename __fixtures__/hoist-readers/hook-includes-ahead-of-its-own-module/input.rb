module Drifting
  def step = super + (@drift = @drift.to_i + 1)
end

module Stepping
  def self.included(base) = base.include(Drifting)

  attr_reader :step

  def initialize(step)
    @step = step
  end

  def stepper = ->(n) { n + step }
end

class Meter
  include Stepping
end
