Race = Struct.new(:times)

def handicaps(race, offsets)
  race.times.map do |time|
    offsets.map { |offset| offset + time * 2 }
  end
end

def grid(offsets)
  3.times.map do |row|
    offsets.map { |offset| offset + row * 2 }
  end
end
