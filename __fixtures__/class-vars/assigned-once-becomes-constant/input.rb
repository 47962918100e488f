class Pool
  # Most connections at one time.
  @@max_size = 3

  def max = @@max_size
  def self.max = @@max_size
end

class BigPool < Pool
  def double = @@max_size * 2
end
