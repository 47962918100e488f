values = [-1.0, 4.0]
first_argument = ARGV[0].to_f
values.reject! do |value|
  value / 2.0 >= first_argument
end
double_bonus = ENV["BONUS"].to_i * 2
values.each { |value| puts value + double_bonus }
