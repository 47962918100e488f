class A
  attr_reader :lo
  def initialize = @lo = 1
  def f(xs) = <<~X
    #{xs.map { |x| lo + lo + x }.join}
  X
end
