module Trace
  def counted(n)
    old = instance_method(n)
    prepend(Module.new { define_method(n) { puts "read"; old.bind_call(self) } })
  end
end
class A
  extend Trace
  attr_reader :lo
  counted :lo
  def initialize = @lo = 1
  def f(xs) = xs.map { |x| lo + lo + x }
end
