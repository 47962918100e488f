run: 'a=A.new; p a.top; a.setup; p a.top

  '
findings:
  - input.rb:3 memoize unsafe retry-state
