class Cart
  attr_reader :rows

  def initialize
    @rows = [1]
  end

  def big
    @big ||= rows.find { |row| row > 9 }
  end
end
require "forwardable"

class Filler
  def fill(cart)
    @cart = cart
    rows << 10
  end

  extend Forwardable
  def_delegators :@cart, :rows
end
