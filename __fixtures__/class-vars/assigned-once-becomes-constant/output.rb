class Pool
  # Most connections at one time.
  MAX_SIZE = 3
  private_constant :MAX_SIZE

  def max = MAX_SIZE
  def self.max = MAX_SIZE
end

class BigPool < Pool
  def double = MAX_SIZE * 2
end
