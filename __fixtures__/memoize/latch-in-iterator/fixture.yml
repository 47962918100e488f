run: 'p A.new([1,2]).scan

  '
findings:
  - input.rb:4 memoize unsafe retry-argument
