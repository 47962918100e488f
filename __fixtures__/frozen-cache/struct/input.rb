A = Struct.new(:n) do
  def initialize(*)
    super
    freeze
  end
  def a = @a ||= n + 1
end
