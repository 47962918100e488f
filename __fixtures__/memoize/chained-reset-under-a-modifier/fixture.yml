unsafe: true
run: 'a=A.new; p a.a, a.b; a.reset(1); p a.a, a.b

  '
findings:
  - input.rb:2 memoize unsafe assigned-elsewhere
  - input.rb:3 memoize unsafe assigned-elsewhere
