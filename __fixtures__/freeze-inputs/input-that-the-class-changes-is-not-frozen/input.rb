class Bill
  def initialize(lines)
    @lines = lines
  end

  def add(line)
    @total = nil
    @lines << line
  end

  def total
    @total ||= @lines.sum
  end
end
