def between(low, high)
  if low.nil? && high.nil?
    ->(_value) { true }
  elsif low.nil?
    ->(value) { value <= high }
  elsif high.nil?
    ->(value) { value >= low }
  else
    ->(value) { value >= low && value <= high }
  end
end

def same(wanted)
  if wanted.nil?
    proc { |_value| true }
  else
    proc { |value| value == wanted }
  end
end

def above(low)
  test = if low
           proc { |value| value > low }
         else
           proc { |_value| low }
         end
  [1, 5].map(&test)
end
