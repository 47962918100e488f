module Audited
  @events = 0

  class << self
    attr_accessor :events
  end

  def audit = Audited.events += 1
end

class Order
  include Audited

  def events = Audited.events
end

class Refund
  include Audited
end
