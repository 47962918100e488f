class A
  @@klass = Class.new
  @@row = Struct.new(:a)
  def x = [@@klass.name, @@row.new(1)]
end
