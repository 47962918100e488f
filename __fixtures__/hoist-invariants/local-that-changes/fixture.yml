unsafe: true
run: |
  p climb([1, 2]), by_closure([1, 2]), after_the_proc.call, in_a_loop.map(&:call)
findings: []
