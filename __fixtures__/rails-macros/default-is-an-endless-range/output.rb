module Billing
  singleton_class.attr_accessor :ports
  @ports = (1024..)
  LIMIT = 5000
end
