module Plain
  attr_reader :step
end

module Fitted
  def self.prepended(base) = base.include(Plain)
end

class Meter
  prepend Fitted

  def initialize(step)
    @step = step
  end

  def step = @step + (@drift = @drift.to_i + 1)
  def stepper = ->(n) { n + step }
end
