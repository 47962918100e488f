run: |
  search = Search.new([1])
  p search.large, search.tally, search.large
findings:
  - input.rb:7 memoize safe
