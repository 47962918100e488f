module Padded
  extend ActiveSupport::Concern

  class_methods do
    def size = super + 1
  end
end

class Pool
  prepend Padded

  @@size = 4

  def self.size = @@size

  def self.size=(size)
    @@size = size
  end

  def slots = @@size
end
