$a, $b = 1, 2
$c = $d = []
def s; $a, $b = $b, $a; $c << 1; ["#$a #{$b}", $d, /#$a/]; end
def t; Integer("x"); rescue => $c; $c.class; end
def u; for $a in 1..2 do end; $a; end
def v(x) = (x in ^$a)
def w = $a -1
