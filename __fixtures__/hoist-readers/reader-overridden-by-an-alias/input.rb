class A
  attr_reader :n
  def initialize = @n = 2
  def f(xs) = xs.map { n + n }
end
class B < A
  def tick = @c = (@c || 0) + 1
  alias n tick
end
