class A
  @@b = 2
  def b = @@b
end
