class A
  attr_reader :n
  def initialize(bus)
    @n = 1
    bus.on { @n += 1 }
    @bus = bus
  end
  def f(xs) = xs.map { @bus.fire; n + n }
end
class Bus
  def on(&b) = @b = b
  def fire = @b.call
end
