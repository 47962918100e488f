require_relative "a"
module App
  class A
    def f(xs)
      max = MAX
      xs.map { |x| x + max }
    end
  end
end
