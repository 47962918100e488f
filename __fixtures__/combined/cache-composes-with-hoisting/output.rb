class A
  def initialize(r)
    @r = r
    @cache = {}
    freeze
  end
  def a(xs)
    cache = @cache
    r = @r
    xs.map { |x| (cache.key?(:a) ? cache[:a] : (cache[:a] = r.first)) + x }
  end
end
