def double_radius = :method

radius = 1.5
p([1, 9].select { |point| point <= radius * 2 })
Shape = Class.new { define_method(:size) { double_radius } }
