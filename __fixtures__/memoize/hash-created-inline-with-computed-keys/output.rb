class A
  def f(k)
    @c ||= {}
    return @c[k] if @c.key?(k)

    @c[k] = k.index("a")
  end
  def g(k) = (@d ||= {}).key?(key = k.to_s) ? @d[key] : (@d[key] = k.to_s.index("a"))
  def h(ks) = ks.map { |k| @e ||= {}; key = [k, 1]; @e.key?(key) ? @e[key] : (@e[key] = k.index("a")) }
end
