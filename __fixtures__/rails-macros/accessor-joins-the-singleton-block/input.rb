module Kiln
  mattr_accessor :heat, default: 900
  mattr_accessor :glaze

  class << self
    attr_accessor :shelves
  end
end
