findings:
  - input.rb:3 memoize unsafe retry-state
