class A
  def n
    return @n if defined?(@n)

    @n = Integer("x") rescue nil
  end
  def m
    v = (defined?(@m) ? @m : (@m = Integer("x") rescue nil))
    [v]
  end
  def o
    @o = Integer("x") rescue false unless defined?(@o)
    :done
  end
end
