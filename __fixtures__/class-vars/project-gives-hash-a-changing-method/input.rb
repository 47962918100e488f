class Array
  def add(x) = push(x)
end
class Hash
  def take(k) = delete(k)
end
class A
  @@a = []
  @@h = { a: 1 }
  def go; @@a.add(1); @@h.take(:a); @@a.size + @@h.size; end
end
