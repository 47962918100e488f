class A
  attr_reader :n
  def initialize = @n = 2
  def f(xs)
    n_value = self.n
    xs.map { |x| { n: n_value, m: n_value + x } }.each { |h| h => {n:} ; p n }
  end
end
