class A
  attr_reader :lo, :hi
  def initialize = (@lo, @hi = 1, 5)
  def f
    lo = self.lo
    hi = self.hi
    ->(x) { x.between?(lo, hi) } # range
  end
  private def g
    lo = self.lo
    hi = self.hi
    ->(x) { x.between?(lo, hi) }
  end
  def h
    lo = self.lo
    hi = self.hi
    ->(x) { x.between?(lo, hi) }
  end
  def i(xs)
    lo = self.lo
    hi = self.hi
    xs.map do |x|
      lo + lo + hi + hi + x
    end
  end
end
