unsafe: true
run: 'a=A.new; p a.top; a.reset; p a.top

  '
findings:
  - input.rb:2 memoize refused assigned-elsewhere
