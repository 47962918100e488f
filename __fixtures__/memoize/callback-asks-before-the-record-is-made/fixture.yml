findings:
  - input.rb:10 memoize unsafe retry-caller
