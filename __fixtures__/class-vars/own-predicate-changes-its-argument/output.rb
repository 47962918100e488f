class Bag
  def merge(h) = (h[:x] = 1; h.size)
  def include?(a) = (a.shift; true)
  def +(a) = a.pop
  def puts(a) = a.clear.size
end
class A
  @h = {}
  @a = [1]
  @b = [1]
  @c = [1]

  class << self
    def h
      defined?(@h) ? @h : superclass.h
    end

    def a
      defined?(@a) ? @a : superclass.a
    end

    def b
      defined?(@b) ? @b : superclass.b
    end

    def c
      defined?(@c) ? @c : superclass.c
    end
  end

  def go(b) = [b.merge(self.class.h), b.include?(self.class.a), b + self.class.b, b.puts(self.class.c)].inspect
end
