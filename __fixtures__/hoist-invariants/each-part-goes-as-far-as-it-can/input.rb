def cells(text)
  width = text.to_i
  3.times.map do |row|
    (0...width).map { |column| column + (row * width + width / 2) }
  end
end
