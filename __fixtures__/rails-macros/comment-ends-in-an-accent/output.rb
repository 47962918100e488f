module Kiln
  singleton_class.attr_accessor :heat # voilà
  @heat = 900
end
