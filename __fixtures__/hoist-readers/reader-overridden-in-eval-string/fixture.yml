run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  base0 = Base.new
  held = {}
  read = lambda do
    Outside.attempt("base0.m2()") { (held[0] ||= base0.m2()).then { _1.is_a?(Proc) ? _1.call : _1 } }
  end
  2.times { read.call }
findings:
  - input.rb:7 hoist-readers unsafe overridden
