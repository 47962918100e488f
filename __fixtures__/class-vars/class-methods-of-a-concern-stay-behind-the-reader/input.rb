module Sized
  extend ActiveSupport::Concern

  class_methods do
    def size = 1
  end
end

class Pool
  include Sized

  @@size = 4

  def self.size = @@size

  def self.size=(size)
    @@size = size
  end

  def slots = @@size
end
