def make(low)
  if low.nil?
    lambda do |_n|
      return true
    end
  else
    lambda do |n|
      return(n >= low)
    end
  end
end
