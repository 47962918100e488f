module Limited
  extend ActiveSupport::Concern

  class_methods do
    def limits = @limits ||= { rows: 10 }
  end
end

class Pool
  module State
    class << self
      attr_accessor :limits
    end
  end
  private_constant :State

  def self.quotas = State.limits ||= { slots: 4 }
end

def install(base) = base.include(Limited)
