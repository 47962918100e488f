class A
  def initialize
    @index = {}
  end
  def scan(xs) = xs.each_with_object(@index) { |x, h| h[x] = x }
  def root
    @root ||= @index[:root]
  end
end
