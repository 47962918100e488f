class Base
  attr_reader :low

  def m1
    [1, 2].map { [low, low] }
  end

  %i[low].each { |each| define_method(each) { Outside.tick } }

  def initialize
    super
    @low = Outside.tick
  end
end
