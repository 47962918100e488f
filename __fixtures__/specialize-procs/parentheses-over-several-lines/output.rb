def make(low)
  if low.nil?
    proc do |n|
      n.odd?
    end
  else
    proc do |n|
      (
        n >= low
      ) && n.odd?
    end
  end
end
