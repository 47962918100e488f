module Immutable
  def initialize(*)
    super
    @cache = {}
    freeze
  end
end
class A
  prepend Immutable
  def initialize(n) = @n = n
  def a = @cache.key?(:a) ? @cache[:a] : (@cache[:a] = @n + 1)
end
