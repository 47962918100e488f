class Bill
  def initialize(lines)
    @lines = lines
    freeze
  end

  def top = @top ||= @lines.first
  def inspect = "#<Bill #{@top}>"
end
