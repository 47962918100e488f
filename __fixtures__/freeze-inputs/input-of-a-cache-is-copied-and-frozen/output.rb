class Bill
  def initialize(lines)
    @lines = lines.dup.freeze
  end

  def total
    @total ||= @lines.sum
  end

  def size = @lines.size
end
