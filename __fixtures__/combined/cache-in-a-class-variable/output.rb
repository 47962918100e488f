module Words
  @long = {}

  def self.long?(word)
    return @long[word] if @long.key?(word)

    @long[word] = word.end_with?("ing")
  end
end
