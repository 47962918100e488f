findings:
  - input.rb:6 memoize unsafe retry-state
  - input.rb:7 memoize unsafe retry-state
