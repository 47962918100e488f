class A
  def a
    @a ||= <<~X.index("q")
      abc
        def
    X
    @a
  end
  def b
    @b ||= [<<-X, 1].first &&
      abc
    X
      nil
    :b
  end
  def c
    @c ||= "a
b".match(/a
b/)&.to_s
    [@c]
  end
end
