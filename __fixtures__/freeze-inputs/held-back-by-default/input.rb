class Bill
  attr_reader :lines

  def initialize(lines, taxes)
    @lines = lines
    @taxes = taxes
  end

  def total = @total ||= @lines.sum + @taxes.sum
end
