unsafe: true
run: 'a=A.new; p a.top, a.reset, a.top

  '
findings:
  - input.rb:2 memoize unsafe assigned-elsewhere
