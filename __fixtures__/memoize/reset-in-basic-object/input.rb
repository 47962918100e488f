class A < BasicObject
  def initialize(r) = @r = r
  def top = @top ||= @r.first
  def reset = @top = nil
end
