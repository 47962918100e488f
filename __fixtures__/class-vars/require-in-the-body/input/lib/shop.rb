class Shop
  @@count = 0
  require_relative "shop/part"
  def count = @@count
end
