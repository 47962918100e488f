require "active_support/all"
class Stats
  module State
    class << self
      attr_accessor :total
    end
  end
  private_constant :State

  State.total = 0
  class << self
    delegate_missing_to :new
  end
  def add(n) = State.total += n
  def total = "total #{State.total}"
end
