class Base; end

Base::Item = Class.new(Base)

class Base
  class Item
    @@limit = 1

    def m1
      @@limit
    end

    def initialize
      super
      @@limit = @@limit.to_i + 1
    end
  end
end

class Cart < Base::Item
  class << self
    def m2
      [@@limit, @@limit.to_s]
    end
  end
end
