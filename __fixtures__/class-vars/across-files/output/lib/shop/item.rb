class Shop::Item < Shop::Base
  def touch = Shop::Base.hits += 1
end
