module M
  def m = @cache.key?(:m) ? @cache[:m] : (@cache[:m] = 3)
end
class A
  include M
  def initialize
    @cache = {}
    freeze
  end
end
