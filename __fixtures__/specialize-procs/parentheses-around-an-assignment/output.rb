def make(low, seen)
  if low.nil?
    proc { |n| n.odd? }
  else
    proc { |n| (seen[n] = low) && n.odd? }
  end
end
