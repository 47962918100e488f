class A
  FIELDS = %i[n m]
  attr_accessor(*FIELDS)
  def initialize = @n = 1
  def f(xs) = xs.map { |x| self.n = x; @n }
end
