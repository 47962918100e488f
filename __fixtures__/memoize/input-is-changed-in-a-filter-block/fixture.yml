findings:
  - input.rb:4 memoize unsafe retry-state
  - input.rb:8 memoize safe
