class A
  attr_reader :lo
  def initialize = @lo = 1
  def f(xs)
    lo = self.lo
    <<~X
    #{xs.map { |x| lo + lo + x }.join}
  X
  end
end
