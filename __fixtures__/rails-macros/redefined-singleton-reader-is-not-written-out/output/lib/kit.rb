class Tabs
  module ClassState
    class << self
      attr_accessor :main
    end
  end
  private_constant :ClassState

  def self.main=(value)
    ClassState.main = value
  end

  def main
    ClassState.main
  end

  def main=(value)
    ClassState.main = value
  end

  class << self
    def main
      ClassState.main ||= %w[home]
    end
  end
end
