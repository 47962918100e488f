module Top
  def self.included(b) = b.extend(ClassMethods)
  module ClassMethods
    def top = @top ||= [1].find(&:odd?)
  end
end
class A
  include Top
  @top = nil
end
