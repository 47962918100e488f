unsafe: true
run: 'a=A.new([1]); p a.top, a.reset, a.top

  '
findings:
  - input.rb:3 memoize refused assigned-elsewhere
