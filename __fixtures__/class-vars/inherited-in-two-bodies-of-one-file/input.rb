class Cart
  @@axles = 2
  def axles = @@axles
end

class Cart
  @@seats = 1
  def seats = @@seats
end

class Wagon < Cart; end
