unsafe: true
run: 'r=[1]; a=A.new(r); p a.top; r[0]=2; p a.top, a.top(true)

  '
findings:
  - input.rb:5 memoize unsafe assigned-elsewhere
