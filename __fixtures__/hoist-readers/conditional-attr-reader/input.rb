class A
  attr_reader :n if ENV["NOPE"]
  def initialize = @n = 2
  def f(xs)
    return xs.map { |x| n + n + x } if respond_to?(:n)
    xs
  end
end
