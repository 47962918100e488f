class A
  def initialize(rows)
    @rows = rows
    load_rows(1)
    @top = nil
  end
  def load_rows(n)
    @rows.unshift(top + n)
  end
  def top = @top ||= @rows.first
end
