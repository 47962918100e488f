class A
  def initialize(c)
    @c = c
  end
  # nil is deliberately not cached: we try again on the next call.
  def leader
    @leader ||= @c.nodes.find { |n| n }
  end
end
