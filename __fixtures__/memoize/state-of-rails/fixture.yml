findings:
  - input.rb:15 memoize unsafe retry-state
  - input.rb:16 memoize unsafe retry-state
  - input.rb:17 memoize unsafe retry-state
  - input.rb:18 memoize unsafe retry-effect
  - input.rb:19 memoize unsafe retry-state
  - input.rb:20 memoize unsafe retry-state
  - input.rb:21 memoize unsafe retry-state
  - input.rb:22 memoize unsafe retry-state
  - input.rb:23 memoize safe
