class Bill
  def initialize(lines)
    @lines = lines
    total
    freeze
  end

  def total
    @total ||= @lines.sum
  end
end
