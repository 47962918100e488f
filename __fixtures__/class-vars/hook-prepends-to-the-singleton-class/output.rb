module Padded
  def self.included(base) = base.singleton_class.prepend(Sizes)

  module Sizes
    def size = super + 1
  end
end

class Pool
  include Padded

  module State
    class << self
      attr_accessor :size
    end
  end
  private_constant :State

  State.size = 4

  def self.size = State.size

  def self.size=(size)
    State.size = size
  end

  def slots = State.size
end
