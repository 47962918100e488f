class A
  def initialize = @c = {}
  def a(k) = @c[[:a, k]] ||= k.index("a")
  def b(k) = @c[[:b, k]] ||= k.index("b")
end
