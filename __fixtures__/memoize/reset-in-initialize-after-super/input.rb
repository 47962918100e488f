class B
  def initialize
    @seen = top
  end
  def top = @top ||= @rows.first
end
class A < B
  def initialize
    @rows = [1]
    super
    @rows = [2]
    @top = nil
  end
end
