class A
  attr_reader :low
  def initialize
    @low = 1
  end
  def voilà
    low = self.low
    proc { |n| n > low }
  end
end
