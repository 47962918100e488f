unsafe: true
run: 'p A.new.top, C.new.top

  '
findings:
  - input.rb:8 memoize unsafe assigned-elsewhere
  - input.rb:11 memoize unsafe assigned-elsewhere
