class Cart
  def initialize(r)
    @r = r
  end
  def rows
    return @rows if defined?(@rows) && @rows
    @rows = @r.to_a
  end
  def empty?
    @empty ||= rows.empty?
  end
end
