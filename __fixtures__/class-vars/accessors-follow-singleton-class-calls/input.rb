module Audit
  singleton_class.attr_accessor :sink

  @@count = 0

  def audit = @@count += 1
end
