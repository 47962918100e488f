class Color
  module State
    class << self
      attr_accessor :count
    end
  end
  private_constant :State

  State.count = 0
  RED = new
  def self.count = State.count
end
