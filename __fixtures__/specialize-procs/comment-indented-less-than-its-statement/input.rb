def make(low, log)
  proc do |n|
    n += low if low
#   log << n
    n * 2
  end
end
