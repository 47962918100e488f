module Kiln
  mattr_accessor :steps do
    first = 100 # degrees
    [first, first * 2]
  end

  mattr_accessor :note, default: <<~TEXT
    hot
  TEXT
end
