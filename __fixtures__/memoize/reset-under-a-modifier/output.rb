class A
  def initialize(r) = @r = r
  def top(reload = false)
    remove_instance_variable(:@top) if reload && defined?(@top)
    return @top if defined?(@top)

    @top = @r.first
  end
end
