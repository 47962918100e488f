class Crawler
  @@seen = []

  def visit(url)
    @@seen << url
  end
end

class SlowCrawler < Crawler; end
