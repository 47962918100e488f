require "singleton"
class Conf
  include Singleton

  module State
    class << self
      attr_accessor :instance
    end
  end
  private_constant :State

  State.instance = nil
  def mark = State.instance = 1
  def marked = State.instance
end
