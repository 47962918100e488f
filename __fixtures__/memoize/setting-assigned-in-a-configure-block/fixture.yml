findings:
  - lib/c.rb:3 memoize unsafe retry-state
