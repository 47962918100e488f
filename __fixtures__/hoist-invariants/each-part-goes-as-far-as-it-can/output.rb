def cells(text)
  width = text.to_i
  half_width = width / 2
  3.times.map do |row|
    row_times_width = row * width
    row_times_width_plus_half_width = row_times_width + half_width
    (0...width).map { |column| column + row_times_width_plus_half_width }
  end
end
