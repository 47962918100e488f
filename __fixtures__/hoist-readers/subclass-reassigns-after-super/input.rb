class B
  attr_reader :n
  def initialize
    @n = 1
    @f = filter
  end
  def filter = -> { n }
  def run = @f.call
end
class A < B
  def initialize
    super
    @n = 2
  end
end
