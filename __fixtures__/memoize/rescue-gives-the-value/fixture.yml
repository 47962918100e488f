findings:
  - input.rb:8 memoize unsafe retry-effect
  - input.rb:16 memoize unsafe retry-effect
  - input.rb:17 memoize safe
  - input.rb:20 memoize unsafe retry-state
