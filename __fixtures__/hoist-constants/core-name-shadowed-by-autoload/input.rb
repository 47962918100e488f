class A
  autoload :File, "/nope"
  def f(xs) = xs.map { |x| File.new(x) }
end
