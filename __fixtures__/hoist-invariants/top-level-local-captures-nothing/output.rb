def double_radius = :method

radius = 1.5
radius_product = radius * 2
p([1, 9].select { |point| point <= radius_product })
Shape = Class.new { define_method(:size) { double_radius } }
