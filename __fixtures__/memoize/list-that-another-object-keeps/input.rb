class Cart
  attr_reader :rows

  def initialize
    @rows = [1]
  end

  def big
    @big ||= rows.find { |row| row > 9 }
  end
end

class Importer
  attr_reader :rows

  def initialize(rows)
    @rows = rows
  end

  def call
    rows << 10
  end
end

class Filler
  def fill(cart)
    Importer.new(cart.rows).call
  end
end
