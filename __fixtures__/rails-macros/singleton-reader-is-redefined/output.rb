module Themed
  module State
    class << self
      attr_accessor :colour
    end
  end
  private_constant :State

  State.colour = :red

  def self.colour
    State.colour
  end

  def self.colour=(value)
    State.colour = value
  end

  def colour
    State.colour
  end

  def colour=(value)
    State.colour = value
  end

  class << self
    undef_method :colour
    def colour = State.colour.to_s
  end
end

class Button
  include Themed
end
