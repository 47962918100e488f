class A
  @@a = 1
  def a = @@a
end
