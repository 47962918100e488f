class A
  attr_reader :lo
  def initialize = @lo = 1
  def low = @low ||= [1, 2].find { |r| r > lo && r < lo + 9 }
end
