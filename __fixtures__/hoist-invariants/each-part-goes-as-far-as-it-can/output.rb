def cells(text)
  width = text.to_i
  half_width = width / 2
  3.times.map do |row|
    (0...width).map { |column| column + (row * width + half_width) }
  end
end
