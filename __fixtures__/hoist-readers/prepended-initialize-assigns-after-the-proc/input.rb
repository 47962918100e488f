module P
  def initialize
    super
    @lo = 5
  end
end
class A
  prepend P
  attr_reader :lo
  def initialize
    @lo = 1
    @f = -> { lo }
  end
  def run = @f.call
end
