library: true
run: 'p A.go, A.m, A.r("x"), A.k({opt: 4}), A.sub, A.idx, A.tern(1)

  '
findings:
  - input.rb:2 class-vars safe
