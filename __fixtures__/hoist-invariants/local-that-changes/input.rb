def climb(steps)
  height = 1.0
  steps.map { |step| height += step; height * 2 }
end

def by_closure(steps)
  height = 1.0
  grow = -> { height += 1 }
  steps.map { grow.call + height * 2 }
end

def after_the_proc
  height = 1.0
  double = -> { height * 2 }
  height = 5.0
  double
end

def in_a_loop
  height = 0
  procs = []
  while height < 2
    height += 1
    procs << -> { height * 2 }
  end
  procs
end
