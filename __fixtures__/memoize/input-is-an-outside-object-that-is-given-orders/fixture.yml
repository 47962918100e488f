findings:
  - input.rb:21 memoize unsafe retry-state
  - input.rb:22 memoize unsafe retry-state
  - input.rb:23 memoize unsafe retry-state
  - input.rb:24 memoize unsafe retry-state
  - input.rb:25 memoize safe
