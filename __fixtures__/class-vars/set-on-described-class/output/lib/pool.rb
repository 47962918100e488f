class Pool
  @size = 2

  def self.size = equal?(Pool) ? @size : Pool.size
end
