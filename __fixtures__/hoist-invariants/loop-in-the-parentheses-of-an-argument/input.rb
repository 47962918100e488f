def run(list)
  k = 3
  puts (
    list.map { |n| n + k * 2 }
  ).join(",")
end
