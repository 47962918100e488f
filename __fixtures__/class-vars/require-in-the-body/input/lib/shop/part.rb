class Shop
  class Part < Shop
    @@count += 1
  end
end
