class A
  def initialize
    # lazy
    @c = 1
  end
  def a = defined?(@a) ? @a : (@a = [1].find(&:odd?))
  def b = defined?(@b) ? @b : (@b = [2].find(&:even?))
  def reset
    remove_instance_variable(:@a) if defined?(@a)
    remove_instance_variable(:@b) if defined?(@b)
    nil
  end
end
