class Cart
  attr_reader :rows

  def initialize
    @rows = []
  end

  def top
    @top ||= @rows.first
  end
end

def add(cart, row)
  (cart.rows) << row
end
