require "logger"
require "active_support/all"

class Alerts
  @class_suppress = false

  class << self
    attr_writer :class_suppress

    def class_suppress
      defined?(@class_suppress) ? @class_suppress : superclass.class_suppress
    end
  end

  def quiet!
    self.class.class_suppress = true
  end

  def quiet? = self.class.class_suppress
end
