module Config
  @@cache = :internal
  def self.set(key, value) = instance_variable_set("@#{key}", value)
  def self.reset = @@cache = nil
  def self.internal = @@cache
end
