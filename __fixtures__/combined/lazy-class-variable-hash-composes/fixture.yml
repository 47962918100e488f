only:
  - class-vars
  - memoize
run: 'p A.new.f("a"), A.new.f("b")

  '
findings:
  - input.rb:3 class-vars safe
  - input.rb:4 memoize safe
