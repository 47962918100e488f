class Store
  @@mode = :slow

  def self.mode = @@mode
  def self.fast! = @@mode = :fast
end

Cached = Class.new(Store)
