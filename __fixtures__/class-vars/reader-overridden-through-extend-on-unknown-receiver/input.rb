class A
  @@v = 1
  @@v = 2
  def self.v = @@v
  def raw = @@v
end
module Loud; def v = :loud; end
class B < A; end
[B].each { |klass| klass.extend(Loud) }
