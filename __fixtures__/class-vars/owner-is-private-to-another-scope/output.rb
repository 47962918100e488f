module Shop
  class Base
    module State
      class << self
        attr_accessor :hits
      end
    end
    private_constant :State

    State.hits = 0
  end
  Public = Base
  private_constant :Base
end

class Item < Shop::Public
  def touch = State.hits += 1
end
