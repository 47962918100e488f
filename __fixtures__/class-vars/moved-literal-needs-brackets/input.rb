class Box
  class << self
    @@sizes = 1, 2
    @@label = "a" "b"
  end
  def a = @@sizes.first
  def b = @@label.size
end
