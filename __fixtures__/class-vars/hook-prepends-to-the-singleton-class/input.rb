module Padded
  def self.included(base) = base.singleton_class.prepend(Sizes)

  module Sizes
    def size = super + 1
  end
end

class Pool
  include Padded

  @@size = 4

  def self.size = @@size

  def self.size=(size)
    @@size = size
  end

  def slots = @@size
end
