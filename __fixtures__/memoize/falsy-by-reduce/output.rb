class A
  def initialize(s) = @s = s
  def top = defined?(@top) ? @top : (@top = @s.reduce(:+))
end
