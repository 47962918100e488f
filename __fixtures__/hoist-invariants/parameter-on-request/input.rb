def inside(points, radius) = points.select { |point| point <= radius * 2 }
