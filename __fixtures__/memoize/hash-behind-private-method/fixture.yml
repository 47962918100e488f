run: 'p A.new.f("a")

  '
findings:
  - input.rb:3 memoize safe
