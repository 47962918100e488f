class A
  def initialize
    @top = nil
  end
  def top = @top ||= [1].find(&:odd?)
end
