class Shop
  COUNT = 4
  private_constant :COUNT

  class Shelf
    SHARED_COUNT = 2
    private_constant :SHARED_COUNT

    def self.count = SHARED_COUNT

    class Outlet < Shop
      def self.count = COUNT
    end
  end
end
