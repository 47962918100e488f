class Loom
  module State
    class << self
      attr_accessor :width
    end
  end
  private_constant :State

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
end

class WideLoom < Loom
  self.width = 90
end
