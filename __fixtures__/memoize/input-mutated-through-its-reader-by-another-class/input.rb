class A
  attr_reader :rows
  def initialize = @rows = []
  def top = @top ||= rows.first
end
class B
  def self.fill(a) = a.rows << 1
end
