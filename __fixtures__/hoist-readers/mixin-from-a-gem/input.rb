class Gate
  prepend Tracing::Readers

  attr_reader :limit

  def initialize(limit) = @limit = limit
  def to_proc = proc { |value| value < limit }
end
