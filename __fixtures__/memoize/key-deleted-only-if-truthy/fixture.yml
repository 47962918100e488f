findings:
  - input.rb:8 memoize refused assigned-elsewhere
