class A
  def initialize = @rows = [1]
  def rows=(r)
    @rows = r
    remove_instance_variable(:@top) if defined?(@top)
  end
  def with
    yield
  ensure
    remove_instance_variable(:@top) if defined?(@top) # drop
  end
  def top = defined?(@top) ? @top : (@top = @rows.first)
  def close
    @top&.to_s
    remove_instance_variable(:@top) if defined?(@top)
    nil
  end
end
