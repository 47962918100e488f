run: 'a=A.new; a.top=nil; p a.top

  '
findings:
  - input.rb:7 memoize unsafe assigned-elsewhere
