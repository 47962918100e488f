unsafe: true
run: 'a=A.new([1]); p a.top; a.reset([2]); p a.top

  '
findings:
  - input.rb:7 memoize unsafe assigned-elsewhere
