findings:
  - input.rb:6 memoize unsafe hash-escapes
