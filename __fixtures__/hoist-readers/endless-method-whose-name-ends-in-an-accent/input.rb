class A
  attr_reader :low
  def initialize
    @low = 1
  end
  def voilà = proc { |n| n > low }
end
