run: 'a=A.new; a.top=nil; p a.top

  '
findings:
  - input.rb:4 memoize unsafe assigned-elsewhere
