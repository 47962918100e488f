class A
  def top = @top ||= ev(3)
  def ev(n) = n.zero? ? true : od(n - 1)
  def od(n) = n.zero? ? false : ev(n - 1)
end
