class Cart
  @@axles = 2

  def self.axles = @@axles
end

class Barrow < Cart
  @@axles = 1
end
