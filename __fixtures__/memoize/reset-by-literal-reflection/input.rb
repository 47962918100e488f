class A
  def top = @top ||= [1].find(&:odd?)
  def reset = instance_variable_set(:@top, nil)
end
