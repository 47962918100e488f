load: [lib/r.rb, test/r_test.rb]
run: |
  p check
findings:
  - lib/r.rb:7 memoize unsafe assigned-elsewhere
