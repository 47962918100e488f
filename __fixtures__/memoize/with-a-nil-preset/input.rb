class A
  def initialize
    @a = nil
    freeze
  end
  def a = @a ||= [1]
end
