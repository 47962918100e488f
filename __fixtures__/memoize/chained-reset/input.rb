class A
  def a = @a ||= [1].find(&:odd?)
  def b = @b ||= [2].find(&:even?)
  def c = @c ||= [2].find(&:even?)
  def reset
    @a = @b = @c = nil
    self
  end
end
