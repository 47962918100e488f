class Base
  define_method(:m1) do
    @c1 ||= @seen1.key?(:a)
  end

  define_method(:change1) do
    @seen1[:a] = 1
  end

  def initialize
    super
    @seen1 = {}
  end
end
