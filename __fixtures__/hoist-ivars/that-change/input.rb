class Sum
  def initialize
    @total = 0
  end

  def running(values)
    values.map { |value| add(value); @total }
  end

  def add(value) = @total += value
end
