class A
  def initialize = @r = []
  def add(x)
    rows = @r
    rows << x
  end
  def top = @top ||= @r.first
end
