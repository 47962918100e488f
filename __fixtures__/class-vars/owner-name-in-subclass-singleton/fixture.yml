run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  item1 = Base::Item.new
  cart2_itself = Cart
  cart2 = Cart.new
  held = {}
  read = lambda do
    Outside.attempt("item1.m1()") { item1.m1() }
    Outside.attempt("cart2_itself.m2()") { cart2_itself.m2() }
    Outside.attempt("cart2.m1()") { cart2.m1() }
  end
  2.times { read.call }
findings:
  - input.rb:7 class-vars safe
