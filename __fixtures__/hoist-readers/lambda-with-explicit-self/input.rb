class Tax
  attr_reader :rate

  def initialize(rate)
    @rate = rate
  end

  def adder
    ->(price) { price + price * self.rate }
  end
end
