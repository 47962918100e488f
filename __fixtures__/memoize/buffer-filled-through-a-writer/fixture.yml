findings:
  - input.rb:8 memoize unsafe retry-state
