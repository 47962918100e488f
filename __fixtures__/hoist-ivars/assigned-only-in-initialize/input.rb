class Bill
  def initialize(lines, rate)
    @lines = lines
    @rate = rate
  end

  def taxes
    @lines.map { |line| line * @rate }
  end
end
