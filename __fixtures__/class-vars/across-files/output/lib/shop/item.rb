class Shop::Item < Shop::Base
  def touch = State.hits += 1
end
