run: 'a=A.make; p a.top; a.reset; p a.top

  '
findings:
  - input.rb:5 memoize unsafe assigned-elsewhere
