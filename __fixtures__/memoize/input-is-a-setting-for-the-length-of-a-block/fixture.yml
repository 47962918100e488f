findings:
  - input.rb:2 memoize unsafe retry-state
  - input.rb:3 memoize safe
