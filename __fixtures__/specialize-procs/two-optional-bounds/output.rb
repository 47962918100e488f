class Band
  attr_reader :low, :high

  def initialize(low, high)
    @low = low
    @high = high
  end

  def to_proc
    low = self.low
    high = self.high
    if low && high
      proc do |value|
        next false if value < low # open below when nil
        next false if value > high

        true
      end
    elsif low
      proc do |value|
        next false if value < low # open below when nil

        true
      end
    elsif high
      proc do |value|
        next false if value > high

        true
      end
    else
      proc do |_value|
        true
      end
    end
  end
end
