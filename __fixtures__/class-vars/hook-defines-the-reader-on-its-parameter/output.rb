module Single
  def self.included(base)
    def base.size = 1
  end
end

class Pool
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

  include Single
end
