def sieve
  numbers = (1..9).lazy
  factor = 1
  while factor < 3
    numbers = numbers.reject { |number| number == factor * 2 }
    factor += 1
  end
  numbers.to_a
end

def naturals = (1..3).lazy

def from_method
  offset = 1
  shifted = naturals.map { |number| number + offset * 2 }
  offset = 5
  shifted.to_a
end

def from_caller(source)
  offset = 1
  shifted = source.map { |number| number + offset * 2 }
  offset = 5
  shifted.to_a
end

def used_at_once(source)
  offset = 1
  total = source.map { |number| number + offset * 2 }.sum
  offset = 5
  total + offset
end

def size_from_caller(source)
  rows = []
  shifted = source.map { |number| number + (rows.size - 1) }
  rows << 1
  shifted.to_a
end
