run: 'p A.b, A.s, A.new.n

  '
findings:
  - input.rb:3 class-vars safe
  - input.rb:4 class-vars safe
