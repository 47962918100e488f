class A
  attr_reader :n
  def initialize = @n = 2
  def f(xs)
    ys = xs.map { |x| n + n + x }
    /(?<n>\d)/ =~ "7"
    [ys, n]
  end
end
