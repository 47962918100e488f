class A
  def initialize = @h = { a: [] }
  def add(x) = @h.fetch(:a) << x
  def top = @top ||= @h[:a].first
end
