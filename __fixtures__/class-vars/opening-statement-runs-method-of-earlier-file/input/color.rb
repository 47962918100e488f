class Color
  @@count = 0
  RED = new
  def self.count = @@count
end
