module App
  module State
    class << self
      attr_accessor :n
    end
  end
  private_constant :State

  Foo = Class.new do
    State.n = 0
    def b = State.n += 1
  end
  def self.n = State.n
end
