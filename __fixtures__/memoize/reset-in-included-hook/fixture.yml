run: 'a=A.new; p a.top; a.reset; p a.top

  '
findings:
  - input.rb:10 memoize unsafe assigned-elsewhere
