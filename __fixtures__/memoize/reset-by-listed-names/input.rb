class A
  def top = @top ||= [1].find(&:odd?)
  def reset
    %i[@top @low].each { |n| instance_variable_set(n, nil) }
  end
end
