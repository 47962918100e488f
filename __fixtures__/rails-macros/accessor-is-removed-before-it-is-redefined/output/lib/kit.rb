class Mark
  module ClassState
    class << self
      attr_accessor :mode
    end
  end
  private_constant :ClassState

  def self.mode
    ClassState.mode
  end

  def self.mode=(value)
    ClassState.mode = value
  end

  def mode
    ClassState.mode
  end

  def mode=(value)
    ClassState.mode = value
  end

  remove_method :mode

  def mode = @mode ||= :own
end
