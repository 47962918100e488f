class Node
  module State
    class << self
      attr_accessor :count
    end
  end
  private_constant :State

  State.count = 0
  class Leaf < Node
    State.count += 1
  end
  def self.count = State.count
end
