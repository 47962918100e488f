require_relative "shop/part"
class Shop
  @@mode ||= :a
  def mode = @@mode
end
