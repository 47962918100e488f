findings:
  - input.rb:2 memoize unsafe assigned-elsewhere
