A = Struct.new(:n) do
  def initialize(*)
    super
    @cache = {}
    freeze
  end
  def a = @cache.key?(:a) ? @cache[:a] : (@cache[:a] = n + 1)
end
