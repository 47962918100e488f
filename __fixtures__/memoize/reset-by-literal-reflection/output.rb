class A
  def top = defined?(@top) ? @top : (@top = [1].find(&:odd?))
  def reset = (remove_instance_variable(:@top) if defined?(@top); nil)
end
