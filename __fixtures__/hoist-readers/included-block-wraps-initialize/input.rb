module Calibrated
  extend ActiveSupport::Concern

  included do
    alias_method :uncalibrated, :initialize

    def initialize(size)
      uncalibrated(size)
      @step = size * 10
    end
  end
end

class Meter
  attr_reader :step, :stepper

  def initialize(size)
    @step = size
    @stepper = ->(n) { n + step }
  end

  include Calibrated
end
