findings:
  - input.rb:6 memoize unsafe retry-state
