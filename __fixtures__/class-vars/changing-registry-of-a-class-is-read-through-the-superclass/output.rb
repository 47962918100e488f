class Crawler
  @seen = []

  class << self
    def seen
      defined?(@seen) ? @seen : superclass.seen
    end
  end

  def visit(url)
    self.class.seen << url
  end
end

class SlowCrawler < Crawler; end
