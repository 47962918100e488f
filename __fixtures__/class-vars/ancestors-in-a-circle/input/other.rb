class Base < Pool
  def size = @@size
end
