class Time
  module ClassState
    class << self
      attr_accessor :now
    end
  end
  private_constant :ClassState

  ClassState.now = nil
  def self.travel(time)
    ClassState.now = time
  end
  def past? = self < (ClassState.now || Time.at(100))
end
