class Shop
  @@count = 4

  class Shelf
    @@count = 2

    def self.count = @@count

    class Outlet < Shop
      def self.count = @@count
    end
  end
end
