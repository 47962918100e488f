Race = Struct.new(:times)

def handicaps(race, offsets)
  race.times.map do |time|
    offsets.map { |offset| offset + time * 2 }
  end
end

def grid(offsets)
  3.times.map do |row|
    double_row = row * 2
    offsets.map { |offset| offset + double_row }
  end
end
