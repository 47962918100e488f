class Cart
  @axles = 2

  class << self
    attr_reader :axles

    def inherited(subclass)
      subclass.instance_variable_set(:@seats, @seats)
      subclass.instance_variable_set(:@axles, @axles)
      super
    end
  end

  def axles = self.class.axles
end

class Cart
  @seats = 1

  class << self
    attr_reader :seats
  end

  def seats = self.class.seats
end

class Wagon < Cart; end
