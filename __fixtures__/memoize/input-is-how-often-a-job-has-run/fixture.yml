findings:
  - input.rb:2 memoize unsafe retry-effect
