run: |
  search = Search.new
  p search.hit([1]), search.hit([2])
findings:
  - input.rb:3 memoize unsafe retry-argument
