findings:
  - input.rb:3 memoize refused assigned-elsewhere
