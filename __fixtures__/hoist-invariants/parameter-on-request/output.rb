def inside(points, radius)
  double_radius = radius * 2
  points.select { |point| point <= double_radius }
end
