class Mark
  module ClassState
    class << self
      attr_accessor :mode
    end
  end
  private_constant :ClassState

  ClassState.mode = :search

  def self.mode
    ClassState.mode
  end

  def self.mode=(value)
    ClassState.mode = value
  end

  attr_accessor :mode

  def initialize
    @mode = self.class.mode
  end
end
