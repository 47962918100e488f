class A
  attr_reader :n
  def initialize = @n = 2
  def to_proc = proc { n }
end
class B
  def n = 100
  def run(a) = instance_exec(&a)
end
