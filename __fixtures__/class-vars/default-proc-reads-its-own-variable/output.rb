class A
  class << self
    def fib
      defined?(@fib) ? @fib : superclass.fib
    end
  end

  @fib = Hash.new { |h, n| n < 2 ? n : A.fib[n - 1] + A.fib[n - 2] }
  def x = self.class.fib[7]
end
