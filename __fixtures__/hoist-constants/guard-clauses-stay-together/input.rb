def flat?(values)
  return false if values.empty?
  return false if values.any? { |value| value.is_a?(Array) }

  true
end
