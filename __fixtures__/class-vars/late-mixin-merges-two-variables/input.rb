class Base; end

class Item < Base; end

module Extra
  @@count = 1

  SEEN_1 = Class.new { def value = @@count }

  def self.m1
    SEEN_1.new.value
  end
end

class Item
  module Store
    @@count = 2

    define_method(:m2) do
      @@count
    end
  end
end

class Item
  module Store
    prepend Extra
  end
end
