class A
  def initialize(xs)
    @n = 0
    @xs = xs.lazy.map { |x| @n += 1; x }
  end
  def f = @xs.each_with_object([]) { |_, o| o << @n }
end
