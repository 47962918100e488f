module Shop
  class Base
    module State
      class << self
        attr_accessor :hits
      end
    end
    private_constant :State

    State.hits = 0

    def self.hits = State.hits
  end
end
