class A
  def initialize(rows)
    @rows = rows
    remove_instance_variable(:@top) if defined?(@top)
  end
  def reset(rows) = initialize(rows)
  def top = defined?(@top) ? @top : (@top = @rows.first)
end
