class A
  def a = defined?(@a) ? @a : (@a = [1].find(&:odd?))
  def b = defined?(@b) ? @b : (@b = [2].find(&:even?))
  def c = defined?(@c) ? @c : (@c = [2].find(&:even?))
  def reset
    remove_instance_variable(:@a) if defined?(@a)
    remove_instance_variable(:@b) if defined?(@b)
    remove_instance_variable(:@c) if defined?(@c)
    self
  end
end
