class A
  attr_reader :lo, :hi
  def initialize = (@lo, @hi = 1, 5)
  def f = ->(x) { x.between?(lo, hi) } # range
  private def g = ->(x) { x.between?(lo, hi) }
  def h =
    ->(x) { x.between?(lo, hi) }
  def i(xs) = xs.map do |x|
    lo + lo + hi + hi + x
  end
end
