unsafe: true
run: 'a=A.new; p a.top; a.rows=[2]; p a.top, a.with { 1 }, a.top, a.close, a.top

  '
findings:
  - input.rb:12 memoize unsafe assigned-elsewhere
