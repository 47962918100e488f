class A
  def top = @top ||= [1].find(&:odd?)
  def reset = instance_variables.each { |v| instance_variable_set(v, nil) }
end
