class Scope
  attr_reader :limit, :filter

  def initialize(max, parent = nil)
    root = parent ? parent : self
    @filter = root.build_filter
    @limit = max
  end

  def build_filter
    ->(n) { n < limit }
  end
end
