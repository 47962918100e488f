run: 'a=A.new; p a.top; A.add(1); p a.top

  '
findings:
  - input.rb:4 memoize unsafe retry-state
