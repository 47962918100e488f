class Tax
  attr_reader :rate

  def initialize(rate)
    @rate = rate
  end

  def adder
    rate = self.rate
    ->(price) { price + price * rate }
  end
end
