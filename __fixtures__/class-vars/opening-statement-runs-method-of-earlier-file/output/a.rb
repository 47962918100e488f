class Color
  def initialize = State.count += 1
end
