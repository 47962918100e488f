findings:
  - input.rb:5 memoize unsafe assigned-elsewhere
