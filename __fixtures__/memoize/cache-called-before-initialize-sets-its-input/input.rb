class A
  def initialize(r)
    @early = top
    @r = r
  end
  def top = @top ||= @r&.first
end
