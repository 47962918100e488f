class Feed
  @path = "/a"

  class << self
    def path
      defined?(@path) ? @path : superclass.path
    end
  end

  def load(api)
    klass = self.class
    api.scoped { get(klass.path) }
  end
end

class News < Feed
  @path = "/news"
end
