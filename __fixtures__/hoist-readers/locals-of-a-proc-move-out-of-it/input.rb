class Band
  attr_reader :low, :high

  def initialize(low, high)
    @low = low
    @high = high
  end

  def to_proc
    proc do |value|
      low = self.low
      high = self.high

      value.between?(low, high)
    end
  end
end
