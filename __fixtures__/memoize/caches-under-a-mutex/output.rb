class A
  def initialize
    @c = {}
    @m = Mutex.new
  end
  def f(k)
    @m.synchronize { @c.key?(k) ? @c[k] : (@c[k] = k.index("a")) }
  end
  def g
    @m.synchronize do
      defined?(@g) ? @g : (@g = [].first)
    end
  end
end
