module Shop
  class Base
    def self.reset! = @@hits = 0
  end
end
