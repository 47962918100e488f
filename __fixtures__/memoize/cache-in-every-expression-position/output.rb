class A
  def a = "x#{defined?(@a) ? @a : (@a = [].first)}y"
  def b = puts(defined?(@b) ? @b : (@b = [].first))
  def c
    p (defined?(@c) ? @c : (@c = [].first)), 2
  end
  def d
    return @d if defined?(@d)

    return @d = [].first
  end
  def e = { k: (defined?(@e) ? @e : (@e = [].first)) }
  def f
    (defined?(@f) ? @f : (@f = [].first)) and 1
  end
  def g
    @g = [].first unless defined?(@g)
    if @g then 1 else 2 end
  end
  def h
    @h = [].any? unless defined?(@h)
    not @h
  end
  def i = [*(defined?(@i) ? @i : (@i = [].first))]
  def j(x = (defined?(@j) ? @j : (@j = [].first))) = x
  def k
    (defined?(@k) ? @k : (@k = [].first)) or Integer("none")
  rescue ArgumentError
    :raised
  end
end
