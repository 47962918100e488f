unsafe: true
run: 'p A.new([1]).top

  '
findings:
  - input.rb:10 memoize unsafe assigned-elsewhere
