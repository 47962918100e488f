module Kiln
  # Degrees Celsius.
  mattr_accessor :heat, default: 900
  mattr_accessor :glaze, :clay # :nodoc:
  mattr_accessor(:shelves) { [1, 2] }
end
