findings:
  - input.rb:9 memoize unsafe retry-state
