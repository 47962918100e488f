module Paged
  @@size = 20

  def size = @@size
  def resize(size) = @@size = size
end
