module Paged
  @size = 20

  class << self
    attr_accessor :size
  end

  def size = Paged.size
  def resize(size) = Paged.size = size
end
