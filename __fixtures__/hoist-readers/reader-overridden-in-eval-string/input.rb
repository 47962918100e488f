class Base
  attr_reader :low

  class_eval "def low = Outside.tick"

  def m2
    proc { [low, low] }
  end

  def initialize
    super
    @low = Outside.tick
  end
end
