findings:
  - input.rb:9 memoize unsafe assigned-elsewhere
  - input.rb:11 memoize refused hash-default
  - input.rb:12 memoize unsafe hash-escapes
  - input.rb:14 memoize unsafe retry-argument
