class A
  attr_reader :lo
  def initialize
    @f = predicate
    @lo = 1
  end
  def build = -> { lo }
  alias predicate build
  def run = @f.call
end
