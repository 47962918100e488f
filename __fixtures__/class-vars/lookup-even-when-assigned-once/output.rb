class Page
  @size = 20

  class << self
    def size
      defined?(@size) ? @size : superclass.size
    end
  end

  def size = self.class.size
end
