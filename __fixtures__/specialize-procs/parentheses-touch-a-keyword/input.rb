def make(low)
  lambda do |n|
    return(low.nil? || n >= low)
  end
end
