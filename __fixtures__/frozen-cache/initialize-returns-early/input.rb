class A
  def initialize(n, mutable: false)
    @n = n
    return if mutable
    freeze
  end
  def double = @double ||= @n * 2
end
