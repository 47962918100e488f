class A
  def initialize = @c = {}
  def reach?(n)
    return @c[n] if @c.key?(n)

    @c[n] = n == 1 || (n > 1 && reach?(n - 2))
  end
end
