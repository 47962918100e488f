run: 'a=A.new; p a.top; B.fill(a); p a.top

  '
findings:
  - input.rb:4 memoize unsafe retry-state
