class Page
  def initialize(html)
    @doc = Nokogiri::XML(html)
  end
  def title
    @title ||= @doc.at("title")&.text
  end
  def add_title(t)
    @doc.root.add_child("<title>#{t}</title>")
  end
end
