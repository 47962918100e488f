require "logger"
require "active_support/all"

class Alerts
  @@suppress = false

  def quiet!
    @@suppress = true
  end

  def quiet? = @@suppress
end
