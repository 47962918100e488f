findings:
  - input.rb:7 memoize unsafe retry-effect
