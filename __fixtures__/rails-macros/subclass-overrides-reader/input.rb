class A
  cattr_accessor :x, default: 1
end
class B < A
  def self.x = super + 1
end
