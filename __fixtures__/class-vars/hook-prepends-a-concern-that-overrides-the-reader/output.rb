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

  module State
    class << self
      attr_accessor :size
    end
  end
  private_constant :State

  State.size = 4

  def self.size = State.size

  def self.size=(size)
    State.size = size
  end

  def slots = State.size
end
