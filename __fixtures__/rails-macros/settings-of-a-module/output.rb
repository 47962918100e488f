module Kiln
  # Degrees Celsius.
  singleton_class.attr_accessor :heat
  @heat = 900
  singleton_class.attr_accessor :glaze, :clay # :nodoc:
  singleton_class.attr_accessor :shelves
  @shelves = [1, 2]
end
