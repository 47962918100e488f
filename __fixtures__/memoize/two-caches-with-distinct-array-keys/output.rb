class A
  def initialize = @c = {}
  def a(k) = @c.key?(key = [:a, k]) ? @c[key] : (@c[key] = k.index("a"))
  def b(k) = @c.key?(key = [:b, k]) ? @c[key] : (@c[key] = k.index("b"))
end
