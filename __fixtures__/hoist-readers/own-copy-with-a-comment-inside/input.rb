class Band
  attr_reader :low
  def initialize(low) = @low = low
  def test
    lambda do |x|
      low = # the floor
        self.low
      x += 1
      x > low # compare
    end
  end
end
