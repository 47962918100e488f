findings:
  - input.rb:2 memoize unsafe retry-state
  - input.rb:6 memoize unsafe retry-state
  - input.rb:10 memoize unsafe retry-state
  - input.rb:14 memoize unsafe retry-state
  - input.rb:20 memoize unsafe retry-state
  - input.rb:24 memoize safe
  - input.rb:28 memoize safe
