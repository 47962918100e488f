class A
  def initialize = @c = {}
  def f(k) = @c[k] ||= k.index("a")
  def forget(k) = @c[k] = nil
  def all
    @c.each_key { |k| @c[k] = nil }
    :ok
  end
end
