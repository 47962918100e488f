class Breaker
  attr_accessor :failures

  def initialize
    @failures = 0
  end

  def trip?
    @trip ||= (self.failures += 1) > 2
  end
end
