run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  base2_itself = Base
  base2 = Base.new
  held = {}
  read = lambda do
    Outside.attempt("base2_itself.count()") { base2_itself.count() }
  end
  2.times { read.call }
  Outside.attempt("base2_itself.count = 1001") { base2_itself.count = 1001 }; read.call
  Outside.attempt("base2.m1()") { base2.m1() }; read.call
findings:
  - input.rb:6 class-vars safe
