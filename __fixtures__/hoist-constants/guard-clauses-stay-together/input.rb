def flat?(values)
  return false if values.empty?
  return false if values.any? { |value| value.is_a?(Array) }

  true
end

def check(values)
  if values.empty?
    raise "empty"
  end
  if values.any? { |value| value.is_a?(Array) }
    raise "nested"
  end

  values
end
