class A
  MAX = 1
  def bump
    self.class.send(:remove_const, :MAX)
    self.class.const_set(:MAX, 2)
  end
  def f(xs) = xs.map { bump; MAX }
end
