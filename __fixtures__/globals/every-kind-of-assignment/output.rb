module Globals
  class << self
    attr_accessor :a, :b, :c, :d
  end
end

Globals.a, Globals.b = 1, 2
Globals.c = Globals.d = []
def s; Globals.a, Globals.b = Globals.b, Globals.a; Globals.c << 1; ["#{Globals.a} #{Globals.b}", Globals.d, /#{Globals.a}/]; end
def t; Integer("x"); rescue => Globals.c; Globals.c.class; end
def u; for Globals.a in 1..2 do end; Globals.a; end
def v(x) = (x in ^(Globals.a))
def w = Globals.a-1
