class Zone
  module ClassState
    class << self
      attr_accessor :default
    end
  end
  private_constant :ClassState

  ClassState.default = :utc

  def self.default = ClassState.default

  def self.default=(name)
    ClassState.default = name
  end
end
