module Kiln
  @heat = 900

  class << self
    attr_accessor :shelves, :heat, :glaze
  end
end
