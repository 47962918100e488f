module Themed
  singleton_class.attr_accessor :colour
  @colour = :red

  def colour
    Themed.colour
  end

  def colour=(value)
    Themed.colour = value
  end
end

class Button
  include Themed

  def label = "#{colour} button"
end
