class Store
  module State
    class << self
      attr_accessor :mode
    end
  end
  private_constant :State

  State.mode = :slow

  def self.mode = State.mode
  def self.fast! = State.mode = :fast
end

Cached = Class.new(Store)
