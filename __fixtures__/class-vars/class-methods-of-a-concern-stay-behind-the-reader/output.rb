module Sized
  extend ActiveSupport::Concern

  class_methods do
    def size = 1
  end
end

class Pool
  include Sized

  @size = 4

  class << self
    attr_writer :size
  end

  def self.size = defined?(@size) ? @size : superclass.size

  def slots = self.class.size
end
