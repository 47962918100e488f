class A
  attr_reader :n
  def initialize = @n = 2
  def f(xs)
    xs.map { |x| { n:, m: n + x } }.each { |h| h => {n:} ; p n }
  end
end
