run: 'a=A.new; p a.f("a"), a.g(:b), a.g(:a), a.h(%w[a b a])

  '
findings:
  - input.rb:3 memoize safe
  - input.rb:5 memoize safe
  - input.rb:6 memoize safe
