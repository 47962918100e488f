class Limiter
  def initialize
    @hits = {}
  end

  def blocked?
    @blocked ||= hit(:login) > 2
  end

  def hit(action)
    @hits[action] = 0 unless @hits.key?(action)
    @hits[action] = @hits[action] + 1
    @hits[action]
  end
end
