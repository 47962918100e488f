run: |
  p A.new.f(Chain.new)
findings: []
