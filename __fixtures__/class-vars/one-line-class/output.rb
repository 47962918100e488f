class Tick; @n = 0; class << self; attr_accessor :n; end; def tick; Tick.n += 1; end; end
