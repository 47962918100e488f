def gate(limit)
  test = proc { |value| next false if limit && value > limit; true }
  limit = 3
  test
end

def once
  done = false
  proc { next if done; done = true }
end
