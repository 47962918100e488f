run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  base2 = Mixin::Base.new
  held = {}
  read = lambda do
    Outside.attempt("base2.m2()") { base2.m2() }
  end
  2.times { read.call }
findings:
  - input.rb:2 class-vars safe
  - input.rb:10 class-vars safe
