module Billing
  mattr_accessor(:ports, default: 1024..)
  LIMIT = 5000
end
