class Cart
  @axles = 2

  class << self
    attr_writer :axles
  end

  def self.axles = defined?(@axles) ? @axles : superclass.axles

  def axles = self.class.axles
end

class Barrow < Cart
  @axles = 1
end

class Wagon < Cart; end
