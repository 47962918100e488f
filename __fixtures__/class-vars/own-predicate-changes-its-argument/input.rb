class Bag
  def merge(h) = (h[:x] = 1; h.size)
  def include?(a) = (a.shift; true)
  def +(a) = a.pop
  def puts(a) = a.clear.size
end
class A
  @@h = {}
  @@a = [1]
  @@b = [1]
  @@c = [1]
  def go(b) = [b.merge(@@h), b.include?(@@a), b + @@b, b.puts(@@c)].inspect
end
