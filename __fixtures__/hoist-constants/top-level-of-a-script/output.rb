lists = 0
array_class = Array
[[1], 2].each do |value|
  lists += 1 if value.is_a?(array_class)
end
p lists

LATER = proc { |values| values.select { |value| value.is_a?(Hash) } }
p([].map { |value| value * LIMIT })
LIMIT = 2
