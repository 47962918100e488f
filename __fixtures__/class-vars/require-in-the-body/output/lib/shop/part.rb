class Shop
  class Part < Shop
    Shop.count += 1
  end
end
