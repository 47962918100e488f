module Clock
  @stopped = nil

  def self.freeze(time) = @stopped = time
  def self.now = @stopped || 0
end
Clock.freeze(5)
