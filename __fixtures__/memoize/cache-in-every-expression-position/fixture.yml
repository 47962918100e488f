run: 'a=A.new; 2.times { p a.a, a.b, a.c, a.d, a.e, a.f, a.g, a.h, a.i, a.j, a.k }

  '
findings:
  - input.rb:2 memoize safe
  - input.rb:3 memoize safe
  - input.rb:5 memoize safe
  - input.rb:8 memoize safe
  - input.rb:10 memoize safe
  - input.rb:12 memoize safe
  - input.rb:15 memoize safe
  - input.rb:18 memoize safe
  - input.rb:20 memoize safe
  - input.rb:21 memoize safe
  - input.rb:23 memoize safe
