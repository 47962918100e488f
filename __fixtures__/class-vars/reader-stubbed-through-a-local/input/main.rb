class Feature
  @@flags = { a: 1 }
  def self.flags = @@flags
  def self.set(k) = @@flags[k] = 1
  def on?(k) = @@flags.key?(k)
end
