class A
  OLD = 3
  deprecate_constant :OLD
  def f(xs) = xs.map { |x| x + OLD }
end
