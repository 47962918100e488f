unsafe: true
run: 'a=A.new; p a.a, a.b; a.reset; p a.a, a.b, a.c

  '
findings:
  - input.rb:2 memoize unsafe assigned-elsewhere
  - input.rb:3 memoize unsafe assigned-elsewhere
  - input.rb:4 memoize unsafe assigned-elsewhere
