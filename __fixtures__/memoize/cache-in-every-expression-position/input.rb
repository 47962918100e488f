class A
  def a = "x#{@a ||= [].first}y"
  def b = puts(@b ||= [].first)
  def c
    p @c ||= [].first, 2
  end
  def d
    return @d ||= [].first
  end
  def e = { k: @e ||= [].first }
  def f
    (@f ||= [].first) and 1
  end
  def g
    if @g ||= [].first then 1 else 2 end
  end
  def h
    not @h ||= [].any?
  end
  def i = [*@i ||= [].first]
  def j(x = (@j ||= [].first)) = x
  def k
    @k ||= [].first or Integer("none")
  rescue ArgumentError
    :raised
  end
end
