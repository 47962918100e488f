class Gate
  attr_accessor :limit

  def to_proc
    limit = self.limit
    proc { |value| limit && value < limit }
  end
end
