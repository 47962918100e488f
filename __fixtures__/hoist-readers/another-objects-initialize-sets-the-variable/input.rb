class Band
  attr_reader :low

  def initialize(low)
    @low = low
  end

  def filter
    ->(value) { value > low }
  end
end
class Override
  def initialize(band, low)
    band.instance_variable_set(:@low, low)
  end
end
