run: 'a=A.new; p a.top; a.add(1); p a.top

  '
findings:
  - input.rb:5 memoize unsafe retry-state
