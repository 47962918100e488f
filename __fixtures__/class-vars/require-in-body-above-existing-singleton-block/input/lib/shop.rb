class Shop
  @@count = 0
  def self.count = @@count
  def self.add = @@count += 1
  require_relative "shop/part"
  class << self
    def x; end
  end
end
