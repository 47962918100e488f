module Config
  module State
    class << self
      attr_accessor :cache
    end
  end
  private_constant :State

  State.cache = :internal
  def self.set(key, value) = instance_variable_set("@#{key}", value)
  def self.reset = State.cache = nil
  def self.internal = State.cache
end
