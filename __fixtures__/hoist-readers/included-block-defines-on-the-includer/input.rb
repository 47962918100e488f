module Worn
  extend ActiveSupport::Concern

  included do
    def step = @uses = @uses.to_i + 1
  end
end

class Meter
  attr_reader :step

  def initialize(step)
    @step = step
  end

  def stepper = ->(n) { n + step }

  include Worn
end
