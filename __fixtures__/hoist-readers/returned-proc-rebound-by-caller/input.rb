class Base
  attr_reader :low

  def make1
    proc { low }
  end

  def m1
    other = Outside.other
    other.define_singleton_method(:run, make1)
    other.run
  end

  def initialize
    super
    @low = Outside.tick
  end
end
