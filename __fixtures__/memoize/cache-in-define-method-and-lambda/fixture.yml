run: 'a=A.new; p a.a, a.b, a.c.call, a.send(:d)

  '
findings:
  - input.rb:2 memoize safe
  - input.rb:4 memoize safe
  - input.rb:6 memoize safe
  - input.rb:7 memoize safe
