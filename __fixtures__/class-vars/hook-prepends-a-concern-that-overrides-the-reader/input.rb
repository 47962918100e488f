module Padded
  extend ActiveSupport::Concern

  class_methods do
    def size = super + 1
  end
end

module Roomy
  def self.included(base) = base.prepend(Padded)
end

class Pool
  include Roomy

  @@size = 4

  def self.size = @@size

  def self.size=(size)
    @@size = size
  end

  def slots = @@size
end
