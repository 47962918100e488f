class Box
  class << self
    @@sizes = 1, 2
    @@text = "a" "b"
  end
  def a = @@sizes.first
  def b = @@text.size
end
