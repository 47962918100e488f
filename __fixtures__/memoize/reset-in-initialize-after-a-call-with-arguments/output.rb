class A
  def initialize(rows)
    @rows = rows
    load_rows(1)
    remove_instance_variable(:@top) if defined?(@top)
  end
  def load_rows(n)
    @rows.unshift(top + n)
  end
  def top = defined?(@top) ? @top : (@top = @rows.first)
end
