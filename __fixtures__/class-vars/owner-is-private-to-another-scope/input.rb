module Shop
  class Base
    @@hits = 0
  end
  Public = Base
  private_constant :Base
end

class Item < Shop::Public
  def touch = @@hits += 1
end
