class A
  def initialize = @c = {}
  def reach?(n)
    @c[n] ||= n == 1 || (n > 1 && reach?(n - 2))
  end
end
