findings:
  - input.rb:4 memoize refused assigned-elsewhere
