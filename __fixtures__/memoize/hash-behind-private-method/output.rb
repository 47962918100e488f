class A
  def f(k)
    return cache[k] if cache.key?(k)

    cache[k] = k.index("a")
  end
  private
  def cache
    @cache ||= {}
  end
end
