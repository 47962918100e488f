class Shop::Item < Shop::Base
  def touch = @@hits += 1
end
