module Worn
  extend ActiveSupport::Concern

  included do
    def step = @uses = @uses.to_i + 1
  end
end

class Instrument
  include Worn
end

class Meter < Instrument
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def stepper = ->(n) { n + step }
end
