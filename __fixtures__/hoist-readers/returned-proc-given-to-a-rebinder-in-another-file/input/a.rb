class A
  attr_reader :lo
  def initialize = @lo = 1
  def body = proc { lo }
end
