run: |
  Crawler.new.visit(:a)
  p SlowCrawler.new.visit(:b)
