class A
  def initialize
    @other = nil
    @x = nil
  end
  def a = defined?(@a) ? @a : (@a = [1].find(&:odd?))
  def b = defined?(@b) ? @b : (@b = [2].find(&:even?))
end
