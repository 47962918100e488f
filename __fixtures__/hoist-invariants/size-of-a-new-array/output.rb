def positions(text)
  words = text.split
  found = []
  words_size_minus_one = words.size - 1
  words.each_with_index { |word, index| found << word if index < words_size_minus_one }
  words.each { words.pop if words.size - 1 > 1 }
  found + words
end
