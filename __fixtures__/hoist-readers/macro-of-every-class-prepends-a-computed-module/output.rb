class Module
  def prepend_edition = prepend(Pro.const_get(name, false))
end

module Pro
  module Meter
    def step = super + (@drift = @drift.to_i + 1)
  end
end

class Meter
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def stepper = ->(n) { n + step }

  prepend_edition
end

class Ruler
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def stepper
    step = self.step
    ->(n) { n + step }
  end
end
