class A
  def initialize
  end
  def top = defined?(@top) ? @top : (@top = [1].find(&:odd?))
end
