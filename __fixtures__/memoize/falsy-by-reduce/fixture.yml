run: 'p A.new([]).top

  '
findings:
  - input.rb:3 memoize safe
