class A
  define_method(:a) { defined?(@a) ? @a : (@a = [].first) }
  define_method :b do
    defined?(@b) ? @b : (@b = [].first)
  end
  def c = -> { defined?(@c) ? @c : (@c = [].first) }
  private def d = defined?(@d) ? @d : (@d = [].first)
end
