module Themed
  mattr_accessor :colour, default: :red

  class << self
    undef_method :colour
    def colour = @@colour.to_s
  end
end

class Button
  include Themed
end
