findings:
  - input.rb:11 memoize unsafe retry-state
  - input.rb:12 memoize unsafe retry-state
