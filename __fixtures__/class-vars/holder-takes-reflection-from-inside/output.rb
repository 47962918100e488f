class Loaders
  module ClassState
    class << self
      attr_accessor :static
    end
  end
  private_constant :ClassState

  def self.static
    ClassState.static = [] unless ClassState.instance_variable_defined?(:@static)
    ClassState.static
  end
end
