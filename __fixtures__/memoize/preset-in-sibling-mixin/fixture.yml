run: 'p A.new.top

  '
findings:
  - input.rb:2 memoize unsafe assigned-elsewhere
