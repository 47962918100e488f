values = [-1.0, 4.0]
values.reject! do |value|
  value / 2.0 >= ARGV[0].to_f
end
values.each { |value| puts value + ENV["BONUS"].to_i * 2 }
