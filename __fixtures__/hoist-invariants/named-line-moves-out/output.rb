def inside(points, text)
  radius = text.to_f
  diameter = radius * 2
  diameter_plus_one = diameter + 1
  points.select do |point|
    point <= diameter_plus_one
  end
end
