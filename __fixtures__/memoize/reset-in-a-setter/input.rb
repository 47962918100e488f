class A
  def initialize = @rows = [1]
  def rows=(r)
    @rows = r
    @top = nil
  end
  def with
    yield
  ensure
    @top = nil # drop
  end
  def top = @top ||= @rows.first
  def close
    @top&.to_s
    @top = nil
  end
end
