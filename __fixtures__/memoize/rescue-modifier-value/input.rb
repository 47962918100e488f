class A
  def n
    @n ||= Integer("x") rescue nil
  end
  def m
    v = (@m ||= Integer("x") rescue nil)
    [v]
  end
  def o
    @o ||= Integer("x") rescue false
    :done
  end
end
