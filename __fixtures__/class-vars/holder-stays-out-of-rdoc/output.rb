class Worker
  module ClassState # :nodoc:
    class << self
      attr_accessor :number
    end
  end
  private_constant :ClassState

  ClassState.number = nil

  def self.number
    ClassState.number
  end

  def self.number=(value) # :nodoc:
    ClassState.number = value
  end
end
