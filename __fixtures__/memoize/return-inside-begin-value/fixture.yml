run: 'p A.new([]).top, A.new([1]).top, A.new([10]).top

  '
findings:
  - input.rb:4 memoize safe
