module Drifting
  def step = super + (@drift = @drift.to_i + 1)
end

module Worn
  def self.included(base) = base.include(Drifting)
end

class Meter
  include Worn

  attr_reader :step

  def initialize(step)
    @step = step
  end

  def stepper = ->(n) { n + step }
end
