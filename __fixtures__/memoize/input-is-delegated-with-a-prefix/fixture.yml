findings:
  - input.rb:20 memoize unsafe retry-state
  - input.rb:21 memoize unsafe retry-state
  - input.rb:22 memoize safe
