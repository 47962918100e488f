def default_block(words)
  ids = Hash.new { |hash, word| hash[word] = hash.size }
  words.map { |word| ids[word] + (ids.size - 1) }
end

def closure
  seen = []
  source = Enumerator.new { |out| 3.times { |index| out << seen.push(index).last } }
  source.map { |value| value + (seen.size - 1) }
end

class Reader
  attr_reader :lines

  def initialize(lines) = @lines = lines

  def each_line
    3.times { |index| yield @lines.push(index).last }
  end
end

def own_iterator
  log = []
  reader = Reader.new(log)
  total = 0
  reader.each_line { |value| total += value + (log.size - 1) }
  total
end

def own_reader(reader)
  before = reader.lines
  after = reader.lines
  3.times { |index| after << index + (before.size - 1) }
  after
end
