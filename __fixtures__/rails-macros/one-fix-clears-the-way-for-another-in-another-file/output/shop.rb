require_relative "audit"

module Extra
  extend Audit

  module State
    class << self
      attr_accessor :size
    end
  end
  private_constant :State

  State.size = 1

  def self.size
    State.size
  end

  def size
    State.size
  end
end

class Shop
  include Extra

  def self.total = State.size
end
