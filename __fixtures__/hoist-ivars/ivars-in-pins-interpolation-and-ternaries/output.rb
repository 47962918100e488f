class A
  def initialize = (@lo = 1; @s = "a"; @class = 3; @_x = 4)
  def f(xs)
    lo = @lo
    s = @s
    class_value = @class
    x_value = @_x
    xs.map do |x|
      case x
      in ^lo then "#{s}-#{lo} #{class_value} #{x_value}"
      else :"#{s}"
      end
    end
  end
  def g(xs)
    lo = @lo
    class_value = @class
    xs.map { |x| [x ? lo : class_value, lo -1, lo /1, x&lo] }
  end
  def h(xs)
    lo = @lo
    class_value = @class
    xs.map { |x| x > 1 ? lo :  class_value }
  end
end
