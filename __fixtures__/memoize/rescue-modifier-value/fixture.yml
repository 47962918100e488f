run: 'a=A.new; p a.n, a.m, a.o, a.n

  '
findings:
  - input.rb:3 memoize safe
  - input.rb:6 memoize safe
  - input.rb:10 memoize safe
