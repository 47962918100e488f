findings:
  - input.rb:11 memoize unsafe assigned-elsewhere
