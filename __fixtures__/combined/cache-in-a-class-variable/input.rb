module Words
  @@long = {}

  def self.long?(word)
    @@long[word] ||= word.end_with?("ing")
  end
end
