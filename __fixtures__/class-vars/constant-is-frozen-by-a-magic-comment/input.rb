# shareable_constant_value: literal
class A
  @@items = []
  def add(x) = @@items << x
end
