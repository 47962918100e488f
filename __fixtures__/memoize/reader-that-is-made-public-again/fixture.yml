findings:
  - input.rb:3 memoize unsafe hash-escapes
