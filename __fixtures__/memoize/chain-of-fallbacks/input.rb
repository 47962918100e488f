class Body
  def initialize(plain, html)
    @plain = plain
    @html = html
  end

  def text
    @text ||= @plain.first
    @text ||= @html.first
  end
end
