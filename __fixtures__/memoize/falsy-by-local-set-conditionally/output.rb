class A
  def initialize(s) = @s = s
  def top
    return @top if defined?(@top)

    @top = begin
      best = "x" if @s.empty?
      best
    end
  end
end
