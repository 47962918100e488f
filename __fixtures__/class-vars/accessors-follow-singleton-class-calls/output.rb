module Audit
  singleton_class.attr_accessor :sink

  @count = 0

  singleton_class.attr_accessor :count

  def audit = Audit.count += 1
end
