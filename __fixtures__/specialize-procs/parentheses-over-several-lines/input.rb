def make(low)
  proc do |n|
    (
      low.nil? || n >= low
    ) && n.odd?
  end
end
