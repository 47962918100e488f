lists = 0
[[1], 2].each do |value|
  lists += 1 if value.is_a?(Array)
end
p lists

LATER = proc { |values| values.select { |value| value.is_a?(Hash) } }
p([].map { |value| value * LIMIT })
LIMIT = 2
