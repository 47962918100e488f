run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  base0 = Base.new
  held = {}
  read = lambda do
    Outside.attempt("base0.m1()") { base0.m1() }
  end
  2.times { read.call }
  Outside.attempt("base0.change1()") { base0.change1() }; read.call
findings:
  - input.rb:3 memoize unsafe retry-state
