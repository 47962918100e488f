strategy: constant
run: 'o = A.new; p([*"a".."o", "p1", "q"].map { o.send(_1) })

  '
findings:
  - input.rb:2 class-vars safe
  - input.rb:3 class-vars safe
