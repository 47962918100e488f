module Pro
  module Pool
    extend ActiveSupport::Concern

    class_methods do
      def size = super + 1
    end
  end
end

class Pool
  prepend Pro.const_get(name)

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
