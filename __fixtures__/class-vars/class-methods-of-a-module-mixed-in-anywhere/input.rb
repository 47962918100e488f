module Limited
  extend ActiveSupport::Concern

  class_methods do
    def limits = @limits ||= { rows: 10 }
  end
end

class Pool
  def self.quotas = @@limits ||= { slots: 4 }
end

def install(base) = base.include(Limited)
