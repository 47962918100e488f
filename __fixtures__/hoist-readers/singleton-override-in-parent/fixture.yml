run: |
  module Outside
    def self.tick = @tick = @tick.to_i + 1
    def self.other = Class.new { def low = :other }.new
    def self.attempt(label) = puts("#{label} => #{yield.inspect.sub(/0x.*/, "")}")
  end
  base0 = Base.new
  item1 = Item.new
  held = {}
  read = lambda do
    Outside.attempt("base0.m1()") { base0.m1() }
    Outside.attempt("item1.m4()") { (held[2] ||= item1.m4()).then { _1.is_a?(Proc) ? _1.call : _1 } }
    Outside.attempt("item1.m1()") { item1.m1() }
  end
  2.times { read.call }
  Outside.attempt("base0.m2()") { base0.m2() }; read.call
  Outside.attempt("item1.m2()") { item1.m2() }; read.call
findings:
  - input.rb:5 hoist-readers refused overridden
  - input.rb:22 hoist-readers refused overridden
