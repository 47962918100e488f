def make(low, log)
  if low
    proc do |n|
      n += low
    #   log << n
      n * 2
    end
  else
    proc do |n|
      #   log << n
      n * 2
    end
  end
end
