class A
  def initialize(r) = @r = r
  def top(reload = false)
    @top = nil if reload
    @top ||= @r.first
  end
end
