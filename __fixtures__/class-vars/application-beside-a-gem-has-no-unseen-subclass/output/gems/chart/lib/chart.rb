class Chart
  module ClassState
    class << self
      attr_accessor :rows
    end
  end
  private_constant :ClassState

  def self.rows = ClassState.rows ||= []
end
