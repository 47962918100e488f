class Base
  module State
    class << self
      attr_accessor :count
    end
  end
  private_constant :State

  State.count = 0
  def self.bump = State.count += 1
  def self.count = State.count
end
module Engine
  class << self
    attr_accessor :parent
  end
end
Engine.parent = Base
