class Cart
  def initialize = @i = []
  def put(x) = @i << x
  def empty? = @i.empty?
end
class A
  def initialize = @cart = Cart.new
  def buy(x) = @cart.put(x)
  def started? = @started ||= !@cart.empty?
end
