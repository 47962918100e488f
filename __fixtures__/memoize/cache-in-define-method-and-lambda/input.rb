class A
  define_method(:a) { @a ||= [].first }
  define_method :b do
    @b ||= [].first
  end
  def c = -> { @c ||= [].first }
  private def d = @d ||= [].first
end
