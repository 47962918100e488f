def stepped
  step = 1
  steps = Enumerator.new do |out|
    3.times { |index| out << index + step * 2 }
  end
  step = 10
  steps
end

def paused
  step = 1
  walk = lambda do |&pause|
    3.times { |index| pause.call(index + step * 2) }
  end
  fiber = Fiber.new { walk.call { |value| Fiber.yield(value) } }
  first = fiber.resume
  step = 10
  [first, fiber.resume]
end

def steady
  step = 1
  Enumerator.new do |out|
    3.times { |index| out << index + step * 2 }
  end
end
