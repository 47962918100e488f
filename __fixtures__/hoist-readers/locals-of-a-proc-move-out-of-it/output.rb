class Band
  attr_reader :low, :high

  def initialize(low, high)
    @low = low
    @high = high
  end

  def to_proc
    low = self.low
    high = self.high
    proc do |value|
      value.between?(low, high)
    end
  end
end
