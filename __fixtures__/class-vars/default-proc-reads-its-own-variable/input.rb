class A
  @@fib = Hash.new { |h, n| n < 2 ? n : @@fib[n - 1] + @@fib[n - 2] }
  def x = @@fib[7]
end
