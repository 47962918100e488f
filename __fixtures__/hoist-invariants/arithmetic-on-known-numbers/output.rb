MARGIN = 4

def inside(points, text)
  radius = text.to_f
  double_radius = radius * 2
  near = points.select { |point| point <= double_radius }
  near + points.reject { |point| double_radius > point }
end

def areas(counts, radius)
  radius = Float(radius)
  pi_times_radius_squared = Math::PI * radius**2
  half_margin = MARGIN / 2
  counts.map { |count| count * pi_times_radius_squared + half_margin }
end

def steps(text)
  last = text.to_i
  index = 0
  last_minus_one = last - 1
  index += 1 while index < last_minus_one
  index
end
