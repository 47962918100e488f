findings:
  - input.rb:4 memoize unsafe assigned-elsewhere
