module Lib
  class Base
    @@count = 0
    def self.count = @@count
  end
end
include Lib
class Item < Base
  def initialize
    @@count += 1
  end
end
