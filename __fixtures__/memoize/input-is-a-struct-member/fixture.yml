run: 'a=A.new; p a.top; a.rows=[1]; p a.top

  '
findings:
  - input.rb:2 memoize unsafe retry-state
