def numbered(low)
  lambda { low && _1 > low }
end

def assigns_in_a_branch(low)
  proc do |value|
    gap = value - low if low
    gap
  end
end

def three(low, high, step)
  proc { |value| low && high && step && value }
end

def mixed(low)
  proc { |value| low.nil? ? :none : (low && value) }
end
