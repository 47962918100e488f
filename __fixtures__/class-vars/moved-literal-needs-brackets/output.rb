class Box
  SIZES = [1, 2].freeze
  private_constant :SIZES
  LABEL = ("a" "b").freeze
  private_constant :LABEL

  def a = SIZES.first
  def b = LABEL.size
end
