unsafe: true
run: |
  list = []
  ARGV.replace(%w[1 2 3 4 5])
  p stamps([1]), rules(%w[a b], "-"), grow(%w[a b], +""), fill([1, 2], list, list), drain, rewrite
findings: []
