class Shop
  @count = 0

  class << self
    attr_reader :count

    protected

    attr_writer :count
  end

  require_relative "shop/part"
  def count = Shop.count
end
