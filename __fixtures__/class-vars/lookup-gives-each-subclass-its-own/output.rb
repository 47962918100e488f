class Cart
  @axles = 2

  def self.axles = defined?(@axles) ? @axles : superclass.axles

  def self.axles=(count)
    @axles = count
  end

  def axles = self.class.axles
end

class Barrow < Cart
  @axles = 1
end

class Wagon < Cart; end
