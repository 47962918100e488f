class Cart
  @@axles = 2

  def self.axles = @@axles

  def self.axles=(count)
    @@axles = count
  end

  def axles = @@axles
end

class Barrow < Cart
  @@axles = 1
end

class Wagon < Cart; end
