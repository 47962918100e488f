require_relative "a"
module App
  class A
    def f(xs) = xs.map { |x| x + MAX }
  end
end
