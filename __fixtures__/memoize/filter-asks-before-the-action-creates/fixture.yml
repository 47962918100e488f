findings:
  - input.rb:12 memoize unsafe retry-caller
