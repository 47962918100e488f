strategy: shared
run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  item1_itself = Base::Item
  held = {}
  read = lambda do
    Outside.attempt("item1_itself.m1()") { item1_itself.m1() }
  end
  2.times { read.call }
findings:
  - input.rb:8 class-vars safe
