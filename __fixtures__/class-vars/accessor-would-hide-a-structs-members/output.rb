class Point < Struct.new(:x, :y)
  module State
    class << self
      attr_accessor :members
    end
  end
  private_constant :State

  State.members = []
  def initialize(*)
    super
    State.members << self
  end
end
