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
    with_rows(cart) { |rows| rows << 10 }
  end

  def with_rows(cart)
    yield cart.rows
  end
end
