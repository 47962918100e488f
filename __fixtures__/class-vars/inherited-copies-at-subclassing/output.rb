class Cart
  @axles = 2

  class << self
    attr_accessor :axles

    def inherited(subclass)
      subclass.instance_variable_set(:@axles, @axles)
      super
    end
  end

  def axles = self.class.axles
end

class Barrow < Cart
  @axles = 1
end

class Wagon < Cart; end
