class A
  def f(k)
    @@c ||= {}
    @@c[k] ||= k.index("a")
  end
end
