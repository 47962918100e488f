module Config
  @shared_cache = :internal
  def self.set(key, value) = instance_variable_set("@#{key}", value)
  def self.reset = @shared_cache = nil
  def self.internal = @shared_cache
end
