A = Struct.new(:n) do
  def initialize(*)
    super
    @cache = {}
    freeze
  end
  def a = @cache[:a] ||= n + 1
end
