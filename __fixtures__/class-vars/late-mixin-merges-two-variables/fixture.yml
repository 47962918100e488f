run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  extra2_itself = Extra
  held = {}
  read = lambda do
    Outside.attempt("extra2_itself.m1()") { extra2_itself.m1() }
  end
  2.times { read.call }
findings:
  - input.rb:6 class-vars refused no-single-owner
