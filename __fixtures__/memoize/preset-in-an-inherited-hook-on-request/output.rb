class A
  def self.inherited(k)
    super
    k.class_eval do
      remove_instance_variable(:@top) if defined?(@top)
      @x = 1
    end
  end
  def self.top = defined?(@top) ? @top : (@top = [1].find(&:odd?))
end
class B < A; end
