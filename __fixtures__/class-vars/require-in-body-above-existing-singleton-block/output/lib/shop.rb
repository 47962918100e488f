class Shop
  @count = 0

  class << self
    protected

    attr_writer :count
  end

  def self.count = equal?(Shop) ? @count : Shop.count
  def self.add = Shop.count += 1
  require_relative "shop/part"
  class << self
    def x; end
  end
end
