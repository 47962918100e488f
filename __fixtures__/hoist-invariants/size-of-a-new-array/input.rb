def positions(text)
  words = text.split
  found = []
  words.each_with_index { |word, index| found << word if index < words.size - 1 }
  words.each { words.pop if words.size - 1 > 1 }
  found + words
end
