class Task
  module State
    class << self
      attr_accessor :count
    end
  end
  private_constant :State

  State.count = 0
  def self.bump = State.count += 1
  def self.count = State.count
end
class Other < Object.const_get(:Task); end
