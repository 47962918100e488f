module Themed
  private

  mattr_reader :colour, default: :red
end

class Button
  include Themed
end
