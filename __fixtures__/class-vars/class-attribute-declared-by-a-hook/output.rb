module Leveled
  def self.included(base)
    base.class_attribute :level, default: :info
  end
end
class Job
  include Leveled

  module State
    class << self
      attr_accessor :level
    end
  end
  private_constant :State

  State.level = 0

  def deeper
    State.level += 1
  end
end
