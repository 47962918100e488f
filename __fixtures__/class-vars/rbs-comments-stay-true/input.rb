class Pool
  # @rbs @@limit: Integer
  # @rbs @@idle: Array[String]
  # @rbs @@mode: Symbol

  @@limit = 3
  @@idle = []
  @@mode = :fifo

  def self.mode = @@mode
  def self.lifo! = @@mode = :lifo
  def add(name) = @@idle.size < @@limit && @@idle << name
end

class BigPool < Pool; end
