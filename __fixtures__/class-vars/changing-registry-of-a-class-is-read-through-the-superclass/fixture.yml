run: |
  Crawler.new.visit(:a)
  p SlowCrawler.new.visit(:b)
findings:
  - input.rb:2 class-vars safe
