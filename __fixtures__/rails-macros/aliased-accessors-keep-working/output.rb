class A
  module State
    class << self
      attr_accessor :debug
    end
  end
  private_constant :State

  State.debug = false

  def self.debug
    State.debug
  end

  def self.debug=(value)
    State.debug = value
  end

  def debug
    State.debug
  end

  def debug=(value)
    State.debug = value
  end

  class << self
    alias debug? debug
  end
  alias_method :debugging, :debug
end
module M
  module State
    class << self
      attr_accessor :on
    end
  end
  private_constant :State

  State.on = 1

  def self.on
    State.on
  end

  def self.on=(value)
    State.on = value
  end

  def on
    State.on
  end

  def on=(value)
    State.on = value
  end

  alias_method :enabled, :on
  module_function :on
end
