class M
  @text = "a"

  class << self
    def text
      defined?(@text) ? @text : superclass.text
    end
  end

  def grow = self.class.text.scan(/a/) { } << "b"
end
