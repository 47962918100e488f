class B
  def initialize
    @x = 1
    @top = nil
  end
end
class A < B
  def top = @top ||= [1].find(&:odd?)
end
class C < B
  def top = @top ||= [2].find(&:even?)
end
class D < B
  def top = defined?(@top) ? :preset : :none
end
