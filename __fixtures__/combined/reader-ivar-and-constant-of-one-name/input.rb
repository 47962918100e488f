class A
  LIMIT = 3
  attr_reader :limit
  def initialize = @limit = 1
  def f(xs)
    xs.map { |x| limit + limit + @limit + LIMIT + x }
  end
  def g(xs) = xs.map { |x| limit + limit + @limit + LIMIT + x }
end
