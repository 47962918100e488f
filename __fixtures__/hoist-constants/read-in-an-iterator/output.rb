def lists(values)
  array_class = Array
  values.count { |value| value.is_a?(array_class) }
end
