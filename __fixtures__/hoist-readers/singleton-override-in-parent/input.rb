class Base
  attr_reader :low

  def m1
    [1, 2].map { [low, low] }
  end

  def m2
    define_singleton_method(:low) { Outside.tick }
  end

  def initialize
    super
    @low = Outside.tick
  end
end

class Item < Base
  attr_reader :low

  def m4
    proc { [low, low] }
  end
end
