run: 'a=A.new; p a.top; a << 1; p a.top

  '
findings:
  - input.rb:2 memoize unsafe retry-state
