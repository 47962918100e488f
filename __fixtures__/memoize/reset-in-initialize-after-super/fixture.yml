unsafe: true
run: 'p A.new.top

  '
findings:
  - input.rb:5 memoize unsafe assigned-elsewhere
