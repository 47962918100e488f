class A
  attr_reader :rows
  def initialize = @rows = []
  def add(x) = rows << x
  def top = @top ||= @rows.first
end
