module Kiln
  singleton_class.attr_accessor :steps
  @steps = begin
    first = 100 # degrees
    [first, first * 2]
  end

  singleton_class.attr_accessor :note
  @note = <<~TEXT
    hot
  TEXT
end
