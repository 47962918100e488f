def inside(points, text)
  radius = text.to_f
  points.select do |point|
    diameter = radius * 2

    point <= diameter + 1
  end
end
