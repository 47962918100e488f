def make(low, seen)
  proc { |n| (low.nil? || seen[n] = low) && n.odd? }
end
