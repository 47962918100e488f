class A
  def f(k)
    (@c ||= {})[k] ||= k.index("a")
  end
  def g(k) = (@d ||= {})[k.to_s] ||= k.to_s.index("a")
  def h(ks) = ks.map { |k| (@e ||= {})[[k, 1]] ||= k.index("a") }
end
