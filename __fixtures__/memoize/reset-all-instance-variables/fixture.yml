run: 'a=A.new; a.top; a.reset; p a.top

  '
findings:
  - input.rb:2 memoize refused assigned-elsewhere
