def shares(values, text)
  parts = text.to_i
  values.map { |value| value + 100 / parts }
end

def roots(values, text)
  area = text.to_f
  area_over_zero = area / 0
  values.map { |value| value + Math.sqrt(area) + area_over_zero.round }
end

def set_in_a_branch(values, text)
  scale = text.to_f if text
  values.map { |value| value + scale * 2 }
end
