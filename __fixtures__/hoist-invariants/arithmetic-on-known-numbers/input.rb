MARGIN = 4

def inside(points, text)
  radius = text.to_f
  near = points.select { |point| point <= radius * 2 }
  near + points.reject { |point| (radius * 2) > point }
end

def areas(counts, radius)
  radius = Float(radius)
  counts.map { |count| count * (Math::PI * radius**2) + MARGIN / 2 }
end

def steps(text)
  last = text.to_i
  index = 0
  index += 1 while index < last - 1
  index
end
