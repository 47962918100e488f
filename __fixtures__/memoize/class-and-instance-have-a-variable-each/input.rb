class Box
  def initialize = @mode = :a
  def self.mode = @mode
  def self.off = @mode = nil
  def pick = @pick ||= (big? ? @mode : Box.mode)
end
