run: 'A.top=nil; p A.top

  '
findings:
  - input.rb:3 memoize refused assigned-elsewhere
