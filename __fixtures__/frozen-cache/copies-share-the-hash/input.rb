class A
  def initialize(r)
    @r = r
    freeze
  end
  def initialize_copy(o) = @r = @r.dup
  def add!(x) = tap { @r << x }
  def size = @size ||= @r.size
end
