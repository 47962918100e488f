run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  base1 = Extra::Base.new
  held = {}
  read = lambda do
    Outside.attempt("base1.m1()") { base1.m1() }
  end
  2.times { read.call }
findings:
  - input.rb:20 hoist-readers unsafe set-later
