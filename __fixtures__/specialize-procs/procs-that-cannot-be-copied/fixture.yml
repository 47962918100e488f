run: |
  p numbered(nil).arity, assigns_in_a_branch(nil).call(1), three(1, 2, 3).call(4), mixed(false).call(1)
findings: []
