module Shop
  class Base
    def self.reset! = Base.hits = 0
  end
end
