def lists(values)
  values.count { |value| value.is_a?(Array) }
end
