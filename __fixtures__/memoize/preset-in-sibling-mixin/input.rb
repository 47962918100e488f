module Top
  def top = @top ||= [1].find(&:odd?)
end
module Init
  def initialize = @top = nil
end
class A
  include Top
  include Init
end
