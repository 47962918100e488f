class A
  def initialize
    @a = @other = nil
    @x = @b = nil
  end
  def a = @a ||= [1].find(&:odd?)
  def b = @b ||= [2].find(&:even?)
end
