module Kiln
  mattr_accessor :heat, default: 900 # voilà
end
