class A
  def initialize = (@lo = 1; @s = "a"; @class = 3; @_x = 4)
  def f(xs)
    xs.map do |x|
      case x
      in ^@lo then "#@s-#@lo #{@class} #{@_x}"
      else :"#@s"
      end
    end
  end
  def g(xs) = xs.map { |x| [x ? @lo : @class, @lo -1, @lo /1, x&@lo] }
  def h(xs) = xs.map { |x| x > 1 ?@lo:@class }
end
