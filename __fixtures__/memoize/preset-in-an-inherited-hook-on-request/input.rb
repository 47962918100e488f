class A
  def self.inherited(k)
    super
    k.class_eval do
      @top = nil
      @x = 1
    end
  end
  def self.top = @top ||= [1].find(&:odd?)
end
class B < A; end
