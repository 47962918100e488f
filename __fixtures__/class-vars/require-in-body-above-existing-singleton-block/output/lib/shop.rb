class Shop
  @shared_count = 0

  class << self
    protected

    attr_accessor :shared_count
  end

  def self.count = Shop.shared_count
  def self.add = Shop.shared_count += 1
  require_relative "shop/part"
  class << self
    def x; end
  end
end
