class Color
  def initialize = @@count += 1
end
