findings:
  - input.rb:3 memoize unsafe unknown-object
