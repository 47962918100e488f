class Feature
  module State
    class << self
      attr_accessor :flags
    end
  end
  private_constant :State

  State.flags = { a: 1 }
  def self.flags = State.flags
  def self.set(k) = State.flags[k] = 1
  def on?(k) = State.flags.key?(k)
end
