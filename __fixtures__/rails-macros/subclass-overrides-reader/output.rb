class A
  module State
    class << self
      attr_accessor :x
    end
  end
  private_constant :State

  State.x = 1

  def self.x
    State.x
  end

  def self.x=(value)
    State.x = value
  end

  def x
    State.x
  end

  def x=(value)
    State.x = value
  end
end
class B < A
  def self.x = super + 1
end
