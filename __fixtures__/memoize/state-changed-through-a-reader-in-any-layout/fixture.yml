run: |
  shelves = Shelves.new
  p shelves.book, shelves.map, shelves.film
  shelves.stock(1)
  p shelves.book, shelves.map, shelves.film
findings:
  - input.rb:10 memoize unsafe retry-state
  - input.rb:11 memoize unsafe retry-state
  - input.rb:12 memoize unsafe retry-state
