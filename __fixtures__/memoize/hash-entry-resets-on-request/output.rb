class A
  def initialize = @c = {}
  def f(k) = @c.key?(k) ? @c[k] : (@c[k] = k.index("a"))
  def forget(k) = (@c.delete(k); nil)
  def all
    @c.each_key { |k| @c.delete(k); nil }
    :ok
  end
end
