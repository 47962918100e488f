class A
  def f(k)
    cache[k] ||= k.index("a")
  end
  private
  def cache
    @cache ||= {}
  end
end
