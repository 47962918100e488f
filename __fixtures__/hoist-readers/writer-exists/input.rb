class Gate
  attr_accessor :limit

  def to_proc
    proc { |value| limit && value < limit }
  end
end
