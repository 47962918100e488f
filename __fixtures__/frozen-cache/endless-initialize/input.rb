class A
  def initialize = freeze
  def a = @a ||= 1
end
