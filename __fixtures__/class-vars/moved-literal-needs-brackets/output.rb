class Box
  SIZES = [1, 2].freeze
  private_constant :SIZES
  TEXT = ("a" "b").freeze
  private_constant :TEXT

  def a = SIZES.first
  def b = TEXT.size
end
