class Band
  attr_reader :low, :high

  def initialize(low, high)
    @low = low
    @high = high
  end

  def to_proc
    proc do |value|
      next false if low && value < low # open below when nil
      next false if high && value > high

      true
    end
  end
end
