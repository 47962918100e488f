def between(low, high)
  ->(value) { (low.nil? || value >= low) && (high.nil? || value <= high) }
end

def same(wanted) = proc { |value| wanted.nil? || value == wanted }

def above(low)
  test = proc { |value| low && value > low }
  [1, 5].map(&test)
end
