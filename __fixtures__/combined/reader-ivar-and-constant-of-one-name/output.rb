class A
  LIMIT = 3
  attr_reader :limit
  def initialize = @limit = 1
  def f(xs)
    limit = self.limit
    limit_value = @limit
    limit_value2 = LIMIT
    xs.map { |x| limit + limit + limit_value + limit_value2 + x }
  end
  def g(xs)
    limit = self.limit
    limit_value = @limit
    limit_value2 = LIMIT
    xs.map { |x| limit + limit + limit_value + limit_value2 + x }
  end
end
