class Term
  @@begin = "<"
  @@end = ">"
  def wrap(s) = "#{@@begin}#{s}#{@@end}"
end
