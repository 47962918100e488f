module Shop; module Cart; end; end

class Shop::Cart::Line
  module State
    class << self
      attr_accessor :last
    end
  end
  private_constant :State

  def initialize
    State.last = self
    @number    = 1
  end

  def last? = State.last.equal?(self)
end
