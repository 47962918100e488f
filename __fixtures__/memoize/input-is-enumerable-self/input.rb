class A
  include Enumerable
  def initialize = @r = []
  def <<(x) = @r << x
  def each(&b) = @r.each(&b)
  def top = @top ||= find(&:odd?)
end
