class A
  def initialize
    @c = {}
    @m = Mutex.new
  end
  def f(k)
    @m.synchronize { @c[k] ||= k.index("a") }
  end
  def g
    @m.synchronize do
      @g ||= [].first
    end
  end
end
