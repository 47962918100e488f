class Pool
  module State
    class << self
      attr_accessor :mode #: Symbol
    end
  end
  private_constant :State

  # @rbs! LIMIT: Integer
  # @rbs self.@idle: Array[String]

  LIMIT = 3
  @idle = []
  State.mode = :fifo
  private_constant :LIMIT

  class << self
    def idle
      defined?(@idle) ? @idle : superclass.idle
    end
  end

  def self.mode = State.mode
  def self.lifo! = State.mode = :lifo
  def add(name) = self.class.idle.size < LIMIT && self.class.idle << name
end

class BigPool < Pool; end
