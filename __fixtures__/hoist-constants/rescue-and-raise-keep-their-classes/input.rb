def numbers(texts)
  texts.map do |text|
    raise ArgumentError if text.empty?

    text.to_i
  rescue StandardError
    0
  end
end
