findings:
  - input.rb:7 memoize refused assigned-elsewhere
