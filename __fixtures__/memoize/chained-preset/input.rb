class A
  def initialize
    @a = @b = nil # lazy
    @c = 1
  end
  def a = @a ||= [1].find(&:odd?)
  def b = @b ||= [2].find(&:even?)
  def reset
    @a = @b = nil
  end
end
