class Plugin
  extend Enumerable

  module State
    class << self
      attr_accessor :count
    end
  end
  private_constant :State

  State.count = 0

  def self.each(&block) = %i[a b c].each(&block)

  def initialize
    State.count += 1
  end

  def serial = State.count
end
