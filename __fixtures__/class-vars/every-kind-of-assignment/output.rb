class State
  @low, @high = 1, 2
  @flag = true
  @error = nil

  class << self
    attr_accessor :low
    attr_writer :high, :flag, :error

    def high
      defined?(@high) ? @high : superclass.high
    end

    def flag
      defined?(@flag) ? @flag : superclass.flag
    end

    def error
      defined?(@error) ? @error : superclass.error
    end
  end

  def swap
    State.low, self.class.high = self.class.high, State.low
    self.class.flag &&= :set
    State.low *= 10
    [State.low, self.class.high, self.class.flag]
  end

  def attempt(limit = self.class.high)
    Integer("x")
  rescue ArgumentError => self.class.error
    [limit, self.class.error.class]
  end
end
