class A
  def initialize(rows)
    @rows = rows
    @top = nil
  end
  def reset(rows) = initialize(rows)
  def top = @top ||= @rows.first
end
