findings:
  - input.rb:4 memoize unsafe retry-effect
