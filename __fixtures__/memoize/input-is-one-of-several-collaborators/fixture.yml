findings:
  - input.rb:23 memoize unsafe retry-state
  - input.rb:31 memoize unsafe retry-state
  - input.rb:46 memoize unsafe retry-state
  - input.rb:47 memoize safe
