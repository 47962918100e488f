run: |
  p Body.new([], [:html]).text
findings:
  - input.rb:8 memoize refused assigned-elsewhere
