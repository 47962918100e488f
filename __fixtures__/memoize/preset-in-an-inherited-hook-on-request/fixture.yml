unsafe: true
run: 'p B.top

  '
findings:
  - input.rb:9 memoize unsafe assigned-elsewhere
