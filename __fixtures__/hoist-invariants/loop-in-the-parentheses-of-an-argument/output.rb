def run(list)
  k = 3
  double_k = k * 2
  puts (
    list.map { |n| n + double_k }
  ).join(",")
end
