run: 'p A.new([1]).top

  '
findings:
  - input.rb:6 memoize unsafe retry-state
