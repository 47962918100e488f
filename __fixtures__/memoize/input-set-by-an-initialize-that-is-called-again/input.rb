class A
  def initialize(xs)
    @xs = xs
  end
  def head
    @head ||= @xs.first
  end
  def reset(xs) = initialize(xs)
end
