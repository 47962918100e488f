class A
  def initialize(s) = @s = s
  def ok?
    @ok ||= @s.valid?
  rescue ArgumentError
    :bad
  ensure
    puts "done"
  end
end
