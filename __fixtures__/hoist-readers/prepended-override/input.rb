module T
  def n = @c = (@c || 0) + 1
end
class A
  attr_reader :n
  def initialize = @n = 2
  def f(xs) = xs.map { n + n }
end
A.prepend(T)
