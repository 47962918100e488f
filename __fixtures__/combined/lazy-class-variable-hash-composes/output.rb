class A
  class << self
    attr_accessor :c
  end

  def f(k)
    A.c ||= {}
    return A.c[k] if A.c.key?(k)

    A.c[k] = k.index("a")
  end
end
