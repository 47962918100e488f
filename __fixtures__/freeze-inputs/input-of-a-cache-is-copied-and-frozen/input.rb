class Bill
  def initialize(lines)
    @lines = lines
  end

  def total
    @total ||= @lines.sum
  end

  def size = @lines.size
end
