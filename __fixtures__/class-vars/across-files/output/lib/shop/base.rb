module Shop
  class Base
    @hits = 0

    class << self
      attr_writer :hits
    end

    def self.hits = equal?(Base) ? @hits : Base.hits
  end
end
