unsafe: true
run: 'a=A.new; p a.a, a.b

  '
findings:
  - input.rb:6 memoize unsafe assigned-elsewhere
  - input.rb:7 memoize unsafe assigned-elsewhere
