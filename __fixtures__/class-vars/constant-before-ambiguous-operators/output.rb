class A
  N = 5
  L = [1, 2]
  private_constant :N, :L
  def a = N-1
  def b = L[0]
  def c = N/2
  def d = N*2
  def e(x = 1) = x ? N : 0
  def f(x = 1) = x ? N : 0
  def g = N ? 1:2
  def h = N%3
  def i = L<<1
  def j = N&1
  def k = {N=>1}
  def l = N..N
  def m = N !=1
  def n = N ? 1:2
  def o; for x in L do end; x; end
  def p1; while N do break end; end
  def q; case 1 when N then 1 end; end
end
