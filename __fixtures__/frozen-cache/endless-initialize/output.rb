class A
  def initialize
    @cache = {}
    freeze
  end
  def a = @cache.key?(:a) ? @cache[:a] : (@cache[:a] = 1)
end
