class Pool
  INTERNAL = %i[size].freeze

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

  private_class_method(*INTERNAL)
end
