module Sized
  SIZE = 1
end

class Box
  include Sized

  class << self
    def large(values) = values.map { |value| value > 5 && SIZE }
  end
end
