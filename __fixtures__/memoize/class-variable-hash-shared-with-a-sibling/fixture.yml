findings:
  - input.rb:6 memoize refused assigned-elsewhere
  - input.rb:10 memoize refused assigned-elsewhere
