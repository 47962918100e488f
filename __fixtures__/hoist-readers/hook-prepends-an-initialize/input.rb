module Calibrated
  def self.included(base) = base.prepend(Setup)

  module Setup
    def initialize(step)
      super
      @step = step * 10
    end
  end
end

class Meter
  include Calibrated

  attr_reader :step, :stepper

  def initialize(size)
    @step = size
    @stepper = ->(n) { n + step }
  end
end
