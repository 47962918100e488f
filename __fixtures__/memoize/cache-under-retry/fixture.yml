run: 'p A.new([nil, nil, 5]).v

  '
findings:
  - input.rb:7 memoize unsafe retry-loop
