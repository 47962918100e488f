class Color
  def initialize = Color.shared_count += 1
end
