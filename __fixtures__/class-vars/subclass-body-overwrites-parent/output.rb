class Cart
  @axles = 2

  class << self
    protected

    attr_writer :axles
  end

  def self.axles = equal?(Cart) ? @axles : Cart.axles
end

class Barrow < Cart
  Cart.axles = 1
end
