findings:
  - input.rb:17 memoize unsafe retry-state
  - input.rb:18 memoize safe
  - input.rb:28 memoize unsafe retry-state
  - input.rb:29 memoize unsafe retry-state
  - input.rb:30 memoize safe
