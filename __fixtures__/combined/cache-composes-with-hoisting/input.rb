class A
  def initialize(r)
    @r = r
    freeze
  end
  def a(xs) = xs.map { |x| (@a ||= @r.first) + x }
end
