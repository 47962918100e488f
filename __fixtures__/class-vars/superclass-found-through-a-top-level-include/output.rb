module Lib
  class Base
    module State
      class << self
        attr_accessor :count
      end
    end
    private_constant :State

    State.count = 0
    def self.count = State.count
  end
end
include Lib
class Item < Base
  def initialize
    State.count += 1
  end
end
