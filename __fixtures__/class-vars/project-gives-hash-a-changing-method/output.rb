class Array
  def add(x) = push(x)
end
class Hash
  def take(k) = delete(k)
end
class A
  @a = []
  @h = { a: 1 }

  class << self
    def a
      defined?(@a) ? @a : superclass.a
    end

    def h
      defined?(@h) ? @h : superclass.h
    end
  end

  def go; self.class.a.add(1); self.class.h.take(:a); self.class.a.size + self.class.h.size; end
end
