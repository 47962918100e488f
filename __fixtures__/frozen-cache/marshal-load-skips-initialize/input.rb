class A
  def initialize(n)
    @n = n
    freeze
  end
  def marshal_dump = @n
  def marshal_load(n) = @n = n
  def double = @double ||= @n * 2
end
