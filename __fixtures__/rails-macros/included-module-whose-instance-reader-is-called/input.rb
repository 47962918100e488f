module Themed
  mattr_accessor :colour, default: :red
end

class Button
  include Themed

  def label = "#{colour} button"
end
