class Base; end

Base::Item = Class.new(Base)

class Base
  class Item
    @limit = 1

    class << self
      attr_accessor :limit
    end

    def m1
      Item.limit
    end

    def initialize
      super
      Item.limit = Item.limit.to_i + 1
    end
  end
end

class Cart < Base::Item
  class << self
    def m2
      [Base::Item.limit, Base::Item.limit.to_s]
    end
  end
end
