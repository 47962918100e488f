class A
  @o = Object.new

  class << self
    def o
      defined?(@o) ? @o : superclass.o
    end
  end

  def @o.hi = 1
  class << @o
    def ho = 2
  end
  def x = [self.class.o.hi, self.class.o.ho]
end
