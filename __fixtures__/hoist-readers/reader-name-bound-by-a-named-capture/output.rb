class A
  attr_reader :n
  def initialize = @n = 2
  def f(xs)
    n_value = self.n
    ys = xs.map { |x| n_value + n_value + x }
    /(?<n>\d)/ =~ "7"
    [ys, n]
  end
end
