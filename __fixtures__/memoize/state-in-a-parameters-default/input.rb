class Meter
  def initialize
    @total = 0
  end

  def add(n)
    @total += n
  end

  def tripped?
    @tripped ||= over_limit?
  end

  def over_limit?(amount = @total)
    amount > 10
  end
end
