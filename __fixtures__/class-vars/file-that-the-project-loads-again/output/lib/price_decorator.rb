class Price
  @rate = 2

  class << self
    def rate
      defined?(@rate) ? @rate : superclass.rate
    end
  end

  def total = self.class.rate
end
