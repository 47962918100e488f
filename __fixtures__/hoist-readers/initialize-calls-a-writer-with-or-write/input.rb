class Scope
  attr_reader :limit, :mode

  def initialize(max)
    self.mode ||= :strict
    @limit = max
  end

  def mode=(value)
    @mode = value
    @filter = ->(n) { n < limit }
  end

  def accept?(n) = @filter.call(n)
end
