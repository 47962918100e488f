module Shop
  class Base
    @@hits = 0

    def self.hits = @@hits
  end
end
