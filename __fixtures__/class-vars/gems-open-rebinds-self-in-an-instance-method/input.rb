class Doc
  @@title = "a"
  def self.title=(t)
    @@title = t
  end
  def render = Pdf.open("a.pdf") { text @@title }
end
