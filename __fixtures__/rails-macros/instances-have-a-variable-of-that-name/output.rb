class Loom
  module State
    class << self
      attr_accessor :width
    end
  end
  private_constant :State

  # Threads across.
  State.width = 40

  def self.width
    State.width
  end

  def self.width=(value)
    State.width = value
  end

  def width
    State.width
  end

  def width=(value)
    State.width = value
  end

  def initialize
    @width = 1
  end
end
