module Words
  LONG = {}
  private_constant :LONG

  def self.long?(word)
    return LONG[word] if LONG.key?(word)

    LONG[word] = word.end_with?("ing")
  end
end
