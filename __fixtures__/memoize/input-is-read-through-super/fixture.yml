findings:
  - input.rb:14 memoize unsafe retry-state
  - input.rb:15 memoize safe
  - input.rb:21 memoize unsafe retry-state
