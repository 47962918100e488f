class A
  @@n = 5
  @@l = [1, 2]
  def a = @@n -1
  def b = @@l [0]
  def c = @@n /2
  def d = @@n *2
  def e(x = 1) = x ? @@n : 0
  def f(x = 1) = x ? @@n:0
  def g = @@n ?1:2
  def h = @@n %3
  def i = @@l <<1
  def j = @@n &1
  def k = {@@n=>1}
  def l = @@n..@@n
  def m = @@n!=1
  def n = @@n?1:2
  def o; for x in @@l do end; x; end
  def p1; while @@n do break end; end
  def q; case 1 when @@n then 1 end; end
end
