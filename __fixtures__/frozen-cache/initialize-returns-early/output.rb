class A
  def initialize(n, mutable: false)
    @cache = {}
    @n = n
    return if mutable
    freeze
  end
  def double = @cache[:double] ||= @n * 2
end
