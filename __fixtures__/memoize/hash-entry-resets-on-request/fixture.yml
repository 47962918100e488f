unsafe: true
run: 'a=A.new; p a.f("a"), a.forget("a"), a.f("a"), a.all, a.f("a")

  '
findings:
  - input.rb:3 memoize unsafe assigned-elsewhere
