@rate = 3
@count = 1
@scale = 1
def bump = @scale += 1

p([1, 2].map { |line| line * @rate })
p([1, 2].map { |line| @count += line; @count })
steps = Enumerator.new { |out| 2.times { out << bump } }
p(steps.map { |line| line * @scale })
