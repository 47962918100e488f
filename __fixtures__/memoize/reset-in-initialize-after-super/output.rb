class B
  def initialize
    @seen = top
  end
  def top = defined?(@top) ? @top : (@top = @rows.first)
end
class A < B
  def initialize
    @rows = [1]
    super
    @rows = [2]
    remove_instance_variable(:@top) if defined?(@top)
  end
end
