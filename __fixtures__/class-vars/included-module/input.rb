module Audited
  @@events = 0

  def audit = @@events += 1
end

class Order
  include Audited

  def events = @@events
end

class Refund
  include Audited
end
