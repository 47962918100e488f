run: 'a=A.new; p a.f("a"), a.f("b"), a.g

  '
findings:
  - input.rb:7 memoize safe
  - input.rb:11 memoize safe
