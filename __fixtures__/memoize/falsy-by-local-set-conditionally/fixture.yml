run: 'p A.new([1]).top

  '
findings:
  - input.rb:4 memoize safe
