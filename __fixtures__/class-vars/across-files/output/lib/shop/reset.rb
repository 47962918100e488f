module Shop
  class Base
    def self.reset! = State.hits = 0
  end
end
