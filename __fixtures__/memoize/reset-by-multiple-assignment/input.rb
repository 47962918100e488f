class A
  def a = @a ||= [1].find(&:odd?)
  def b = @b ||= [2].find(&:even?)
  def reset
    @a, @b = nil, nil
    self
  end
end
