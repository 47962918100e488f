class A
  def a = @a ||= [1].find(&:odd?)
  def b = @b ||= [2].find(&:even?)
  def reset(x)
    @a = @b = nil if x
    self
  end
end
