run: |
  page = Page.new([1])
  p page.top {}, page.top
findings:
  - input.rb:7 memoize safe
