class A
  def a
    @a = <<~X.index("q") unless defined?(@a)
      abc
        def
    X
    @a
  end
  def b
    @b = [<<-X, 1].first &&
      abc
    X
      nil unless defined?(@b)
    :b
  end
  def c
    @c = "a
b".match(/a
b/)&.to_s unless defined?(@c)
    [@c]
  end
end
