module Defaults
  def timeout = 30
end
module Billing
  extend Defaults
  mattr_accessor :timeout, default: timeout
end
