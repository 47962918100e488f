unsafe: true
run: 'a=A.new; p a.top; T.wipe(a); p a.top

  '
findings:
  - input.rb:2 memoize unsafe assigned-elsewhere
