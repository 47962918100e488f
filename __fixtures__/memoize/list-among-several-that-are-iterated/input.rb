class Cart
  attr_reader :rows

  def initialize
    @rows = [1]
  end

  def big
    @big ||= rows.find { |row| row > 9 }
  end
end

class Filler
  def fill(cart)
    [cart.rows].each { |rows| rows << 10 }
  end
end
