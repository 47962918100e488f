class A
  def initialize(s) = @s = s
  def top = @top ||= @s.slice(/x/)
end
