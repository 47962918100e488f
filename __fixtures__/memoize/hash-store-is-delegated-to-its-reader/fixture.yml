findings:
  - input.rb:5 memoize refused assigned-elsewhere
