class Bill
  def initialize(lines, rate)
    @lines = lines
    @rate = rate
  end

  def taxes
    rate = @rate
    @lines.map { |line| line * rate }
  end
end
