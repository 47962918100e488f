module Permitted
  ATTRIBUTES = [:address_attributes]

  mattr_reader(*ATTRIBUTES)

  @@address_attributes = [:city]
end
