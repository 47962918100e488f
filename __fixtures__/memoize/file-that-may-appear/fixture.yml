findings:
  - input.rb:5 memoize unsafe retry-effect
  - input.rb:9 memoize unsafe retry-effect
