require "logger"
require "active_support/all"

class Alerts
  module State
    class << self
      attr_accessor :current_suppress
    end
  end
  private_constant :State

  State.current_suppress = false

  def quiet!
    State.current_suppress = true
  end

  def quiet? = State.current_suppress
end
