run: 'a=A.new; p a.a, a.b, a.c

  '
findings:
  - input.rb:3 memoize safe
  - input.rb:10 memoize safe
  - input.rb:17 memoize safe
