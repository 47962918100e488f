def shares(values, text)
  parts = text.to_i
  values.map { |value| value + 100 / parts }
end

def roots(values, text)
  area = text.to_f
  values.map { |value| value + Math.sqrt(area) + (area / 0).round }
end

def set_in_a_branch(values, text)
  scale = text.to_f if text
  values.map { |value| value + scale * 2 }
end
