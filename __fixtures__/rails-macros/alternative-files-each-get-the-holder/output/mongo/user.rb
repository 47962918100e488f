class User
  module State
    class << self
      attr_accessor :validated
    end
  end
  private_constant :State

  def self.validated
    State.validated
  end

  def self.validated=(value)
    State.validated = value
  end

  def validated
    State.validated
  end

  def validated=(value)
    State.validated = value
  end

  def validate = State.validated = true
end
