require "logger"
class Formatter < Logger
  module State
    class << self
      attr_accessor :lines
    end
  end
  private_constant :State

  State.lines = 0
  def count = State.lines += 1
end
