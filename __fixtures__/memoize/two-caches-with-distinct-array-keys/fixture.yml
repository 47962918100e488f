run: 'a=A.new; p a.a("a"), a.b("a")

  '
findings:
  - input.rb:3 memoize safe
  - input.rb:4 memoize safe
