class Doc
  @title = "a"

  class << self
    attr_writer :title

    def title
      defined?(@title) ? @title : superclass.title
    end
  end

  def render = Pdf.open("a.pdf") { text Doc.title }
end
