findings:
  - input.rb:19 memoize unsafe retry-state
  - input.rb:20 memoize unsafe retry-state
  - input.rb:21 memoize safe
