class Window
  attr_reader :low

  def initialize(low)
    @low = low
  end

  def move(low)
    low.positive? && initialize(low)
  end

  def filter
    proc { |n| n > low }
  end
end
