module Lib
  class Base
    @count = 0

    class << self
      attr_writer :count
    end

    def self.count = equal?(Base) ? @count : Base.count
  end
end
include Lib
class Item < Base
  def initialize
    Lib::Base.count += 1
  end
end
