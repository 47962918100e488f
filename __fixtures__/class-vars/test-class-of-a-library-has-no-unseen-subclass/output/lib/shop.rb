class Shop
  module ClassState
    class << self
      attr_accessor :log
    end
  end
  private_constant :ClassState

  def self.log = ClassState.log ||= []
end
